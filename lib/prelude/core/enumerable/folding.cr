module Enumerable(T)
  def reduce(memo, &)
    each { |element| memo = yield memo, element }
    memo
  end

  def reduce(&)
    memo = Loupe::Unset
    each { |element| memo = memo.is_a?(Loupe::Unset.class) ? element : (yield memo, element) }
    memo.is_a?(Loupe::Unset.class) ? raise(Enumerable::EmptyError.new) : memo
  end

  def reduce?(&)
    memo = Loupe::Unset
    each { |element| memo = memo.is_a?(Loupe::Unset.class) ? element : (yield memo, element) }
    memo.is_a?(Loupe::Unset.class) ? nil : memo
  end

  def accumulate : Array(T)
    accumulate { |total, element| total + element }
  end

  def accumulate(initial : U) : Array(U) forall U
    accumulate(initial) { |total, element| total + element }
  end

  def accumulate(& : T, T -> T) : Array(T)
    totals = Array(T).new
    each { |element| totals << (totals.size == 0 ? element : (yield totals[-1], element)) }
    totals
  end

  def accumulate(initial : U, & : U, T -> U) : Array(U) forall U
    totals = Array(U).new << initial
    each { |element| totals << yield totals[-1], element }
    totals
  end

  def sum
    sum(Loupe.zero_of(T))
  end

  def sum(initial)
    each { |element| initial += element }
    initial
  end

  def sum(& : T -> U) forall U
    total = Loupe.zero_of(U)
    each { |element| total += yield element }
    total
  end

  def sum(initial, & : T ->)
    each { |element| initial += yield element }
    initial
  end

  def product
    total = Loupe.one_of(T)
    each { |element| total *= element }
    total
  end

  def product(initial : Number)
    each { |element| initial *= element }
    initial
  end

  def product(& : T -> U) forall U
    total = Loupe.one_of(U)
    each { |element| total *= yield element }
    total
  end

  def product(initial : Number, & : T ->)
    each { |element| initial *= yield element }
    initial
  end
end

module Loupe
  # Its class marks "no element yet" where nil could be an element.
  struct Unset
  end

  def self.zero_of(type : String.class)
    ""
  end

  def self.zero_of(type)
    type.responds_to?(:additive_identity) ? type.additive_identity : Loupe.single(type).zero
  end

  def self.one_of(type)
    (type.responds_to?(:multiplicative_identity) ? type : Loupe.single(type)).multiplicative_identity
  end

  def self.single(type : U.class) forall U
    {% if U.union? %}
      {% raise "`Enumerable#sum` and `#product` do not support Union types. " +
               "Instead, use `Enumerable#sum(initial)` and `#product(initial)`, respectively, " +
               "with an initial value of the intended type of the call." %}
    {% end %}
    type
  end
end
