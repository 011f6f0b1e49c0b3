require "../object/comparable"
require "./steppable"

struct Number
  include Comparable(Number)
  include Steppable

  alias Primitive = Int::Primitive | Float::Primitive

  def self.zero : self
    new(0)
  end

  def self.additive_identity : self
    zero
  end

  def self.multiplicative_identity : self
    new(1)
  end

  macro [](*numbers)
    [{% for number in numbers %}{{ @type }}.new({{ number }}), {% end %}] of {{ @type }}
  end

  macro slice(*numbers, read_only = false)
    %items = {{ @type }}[{{ numbers.splat }}]
    ::Slice({{ @type }}).new({{ numbers.size }}, read_only: {{ read_only }}) { |%index| %items[%index] }
  end

  macro static_array(*numbers)
    %items = {{ @type }}[{{ numbers.splat }}]
    ::StaticArray({{ @type }}, {{ numbers.size }}).new { |%index| %items[%index] }
  end

  def +
    self
  end

  def //(other)
    self.class.new((self / other).floor)
  end

  def divmod(number)
    {self // number, self % number}
  end

  def <=>(other) : Int32?
    if self < other
      -1
    elsif self > other
      1
    elsif self == other
      0
    end
  end

  def abs : self
    self < 0 ? -self : self
  end

  def abs2
    self * self
  end

  def sign : Int32
    self == 0 ? 0 : (self < 0 ? -1 : 1)
  end

  def integer? : Bool
    self % 1 == 0
  end

  def zero? : Bool
    self == 0
  end

  def positive? : Bool
    self > 0
  end

  def negative? : Bool
    self < 0
  end

  def step(*, to limit = nil, exclusive : Bool = false, &) : Nil
    step(to: limit, by: __direction_of(limit), exclusive: exclusive) { |value| yield value }
  end

  def step(*, to limit = nil, exclusive : Bool = false)
    step(to: limit, by: __direction_of(limit), exclusive: exclusive)
  end

  private def __direction_of(limit) : Int32
    limit && limit < self ? -1 : 1
  end
end
