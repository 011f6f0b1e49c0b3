module Enumerable(T)
  # `beats` is how an element's order against the best so far compares with zero when it takes its place.
  {% for name, beats in {min: "<", max: ">"} %}
    def {{name}} : T
      __{{name}}_by { |element| element }.value
    end

    def {{name}}? : T?
      __{{name}}_by { |element| element }.value?
    end

    def {{name}}_by(& : T -> U) : T forall U
      __{{name}}_by { |element| yield element }.value
    end

    def {{name}}_by?(& : T -> U) : T? forall U
      __{{name}}_by { |element| yield element }.value?
    end

    def {{name}}_of(& : T -> U) : U forall U
      __{{name}}_by { |element| yield element }.key
    end

    def {{name}}_of?(& : T -> U) : U? forall U
      __{{name}}_by { |element| yield element }.key?
    end

    private def __{{name}}_by(& : T -> U) forall U
      best = Loupe::Best(T, U).new
      each do |element|
        key = yield element
        best.take(element, key) if !best.found? || Loupe.compare(key, best.key) {{beats.id}} 0
      end
      best
    end
  {% end %}

  def min(count : Int) : Array(T)
    raise ArgumentError.new("Count must be positive") if count < 0
    to_a.sort.first(count)
  end

  def max(count : Int) : Array(T)
    raise ArgumentError.new("Count must be positive") if count < 0
    to_a.sort.last(count).reverse!
  end

  def minmax : {T, T}
    minmax_by { |element| element }
  end

  def minmax? : {T?, T?}
    low, high = __minmax_by { |element| element }
    {low.value?, high.value?}
  end

  def minmax_by(& : T -> U) : {T, T} forall U
    low, high = __minmax_by { |element| yield element }
    {low.value, high.value}
  end

  def minmax_by?(& : T -> U) : {T, T} | {Nil, Nil} forall U
    low, high = __minmax_by { |element| yield element }
    low.found? ? {low.value, high.value} : {nil, nil}
  end

  def minmax_of(& : T -> U) : {U, U} forall U
    low, high = __minmax_by { |element| yield element }
    {low.key, high.key}
  end

  def minmax_of?(& : T -> U) : {U, U} | {Nil, Nil} forall U
    low, high = __minmax_by { |element| yield element }
    low.found? ? {low.key, high.key} : {nil, nil}
  end

  private def __minmax_by(& : T -> U) forall U
    low = Loupe::Best(T, U).new
    high = Loupe::Best(T, U).new
    each do |element|
      key = yield element
      low.take(element, key) if !low.found? || Loupe.compare(key, low.key) < 0
      high.take(element, key) if !high.found? || Loupe.compare(key, high.key) > 0
    end
    {low, high}
  end
end

module Loupe
  # The leading element of a search, with the key that it was judged by.
  class Best(T, U)
    def initialize
      @found = false
      @value = uninitialized T
      @key = uninitialized U
    end

    def found? : Bool
      @found
    end

    def take(value : T, key : U) : Nil
      @found = true
      @value = value
      @key = key
    end

    def value : T
      @found ? @value : raise(Enumerable::EmptyError.new)
    end

    def value? : T?
      @value if @found
    end

    def key : U
      @found ? @key : raise(Enumerable::EmptyError.new)
    end

    def key? : U?
      @key if @found
    end
  end

  def self.compare(left, right) : Int32
    Loupe.checked_order(left <=> right, left, right)
  end

  def self.checked_order(order, left, right) : Int32
    return Loupe.incomparable(order, left, right) if order.nil?
    order.is_a?(Int32) ? order : (order > 0 ? 1 : (order < 0 ? -1 : 0))
  end

  # Taking the nil keeps this method from being typed where no comparison can fail.
  def self.incomparable(order : Nil, left, right) : NoReturn
    raise ArgumentError.new("Comparison of #{left} and #{right} failed")
  end
end
