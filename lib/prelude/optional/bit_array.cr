# Bits packed into bytes, lowest bit first. Copies of the struct share the bytes; unused bits stay clear.
struct BitArray
  include Indexable::Mutable(Bool)

  @bytes : Array(UInt8)
  @size : Int32

  def initialize(size : Int, initial : Bool = false)
    raise ArgumentError.new("Negative bit array size: #{size}") if size < 0
    @size = size.to_i
    @bytes = Array(UInt8).new((size.to_i64 + 7) >> 3, 0_u8)
    fill(true) if initial
  end

  def self.new(size : Int, & : Int32 -> _)
    new(size).fill { |index| (yield index) ? true : false }
  end

  def size : Int32
    @size
  end

  def unsafe_fetch(index : Int) : Bool
    position = index.to_i!
    @bytes.unsafe_fetch(position.unsafe_shr(3)) & __mask(position) != 0
  end

  def unsafe_put(index : Int, value : Bool)
    position = index.to_i!
    byte = @bytes.unsafe_fetch(position.unsafe_shr(3))
    @bytes.unsafe_put(position.unsafe_shr(3), value ? byte | __mask(position) : byte & ~__mask(position))
  end

  def [](start : Int, count : Int) : BitArray
    from, length = __span(start, count)
    BitArray.new(length) { |index| unsafe_fetch(from + index) }
  end

  def [](range : Range) : BitArray
    start, count = __span(range)
    self[start, count]
  end

  def fill(value : Bool) : self
    @bytes.fill(value ? 255_u8 : 0_u8)
    __clear_unused
    self
  end

  def toggle(index) : Nil
    self[index] = !self[index]
  end

  def toggle(start : Int, count : Int)
    each_index(start: start, count: count) { |index| toggle(index) }
  end

  def toggle(range : Range)
    start, count = __span(range)
    toggle(start, count)
  end

  def invert : Nil
    @bytes.map! { |byte| ~byte }
    __clear_unused
  end

  def ==(other : BitArray)
    size == other.size && to_slice == other.to_slice
  end

  def hash(hasher)
    @bytes.hash(@size.hash(hasher))
  end

  def dup
    copy = BitArray.new(size)
    copy.to_slice.copy_from(to_slice)
    copy
  end

  def to_slice : Bytes
    Slice.__view(@bytes)
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def to_s(io : IO) : Nil
    io << "BitArray["
    each { |bit| io << (bit ? '1' : '0') }
    io << ']'
  end

  private def __mask(position : Int32) : UInt8
    1_u8.unsafe_shl(position & 7)
  end

  private def __clear_unused : Nil
    @bytes[-1] &= __mask(@size) - 1 unless @size & 7 == 0
  end
end
