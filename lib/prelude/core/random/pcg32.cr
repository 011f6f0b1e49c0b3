require "./random"

# O'Neill's permuted congruential generator, in its XSH RR form.
class Random::PCG32
  include Random

  @generator : LoupeNative

  def self.new
    new(__entropy, __entropy)
  end

  def initialize(initstate : UInt64, initseq = 0_u64)
    @generator = PCG32.__seeded(initstate, initseq.to_u64)
  end

  def new_seed : UInt32
    new_seed(PCG32.__entropy, PCG32.__entropy)
  end

  def new_seed(initstate : UInt64, initseq = 0_u64) : UInt32
    @generator = PCG32.__seeded(initstate, initseq.to_u64)
    PCG32.__next(PCG32.__jumped(@generator, UInt64::MAX))
  end

  def next_u : UInt32
    PCG32.__next(@generator)
  end

  def next_int : Int32
    next_u.to_i32!
  end

  def jump(delta)
    @generator = PCG32.__jumped(@generator, delta.to_u64!)
    nil
  end

  def dup
    super.tap &.jump(0)
  end

  def split_internal(other : self) : Nil
    other.new_seed(rand(UInt64), rand(UInt64))
  end

  private def __fraction_bits : Float64
    (next_u & 0x1fffff).to_f64 * 4294967296.0 + next_u
  end

  @[Primitive("random.entropy")]
  def self.__entropy : UInt64
  end

  @[Primitive("random.seeded")]
  def self.__seeded(seed : UInt64, sequence : UInt64) : LoupeNative
  end

  # A copy, moved forward by *steps*.
  @[Primitive("random.jumped")]
  def self.__jumped(generator : LoupeNative, steps : UInt64) : LoupeNative
  end

  @[Primitive("random.next")]
  def self.__next(generator : LoupeNative) : UInt32
  end
end
