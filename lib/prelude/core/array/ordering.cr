class Array(T)
  # The unstable variants are free to be stable, and are.
  {% for prefix in ["", "unstable_"] %}
    def {{prefix.id}}sort : Array(T)
      dup.sort!
    end

    def {{prefix.id}}sort(&block : T, T -> U) : Array(T) forall U
      dup.sort!(&block)
    end

    def {{prefix.id}}sort_by(& : T -> _) : Array(T)
      dup.sort_by! { |element| yield element }
    end

    def {{prefix.id}}sort! : self
      __sort_by_keys(self, Loupe.natural_order(T))
      self
    end

    def {{prefix.id}}sort!(&block : T, T -> U) : self forall U
      __sort(__checked_order(block))
      self
    end

    def {{prefix.id}}sort_by!(& : T -> U) : self forall U
      __sort_by_keys(map { |element| yield element }, Loupe.natural_order(U))
      self
    end
  {% end %}

  def reverse : Array(T)
    dup.reverse!
  end

  def rotate(n = 1) : Array(T)
    dup.rotate!(n)
  end

  def shuffle(random : Random? = nil) : Array(T)
    dup.shuffle!(random)
  end

  # An order that is never nil needs no check, which saves a call for each comparison.
  private def __checked_order(block : Proc(T, T, U)) forall U
    {% if U == Int32 %}
      block
    {% else %}
      ->(left : T, right : T) { Loupe.checked_order(Loupe.sort_result(block.call(left, right)), left, right) }
    {% end %}
  end
end

module Loupe
  # The commonest keys have overloads that leave less to be typed at start-up.
  def self.natural_order(type : Int32.class) : Nil
  end

  def self.natural_order(type : String.class)
    ->(left : String, right : String) { left <=> right }
  end

  def self.natural_order(type : U.class) forall U
    ->(left : U, right : U) { Loupe.compare(left, right) }
  end

  def self.sort_result(order : Int32?)
    order
  end

  def self.sort_result(order : U) forall U
    {% raise "Expected block to return Int32 or Nil, not #{U}.\n" +
             "A sort's block compares two elements as `<=>` does; to order by a key, use `sort_by`." %}
  end
end
