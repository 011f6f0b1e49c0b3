struct Tuple
  def ==(other : Tuple)
    other.__equal_to?(self)
  end

  def ==(other)
    false
  end

  def ===(other : Tuple)
    other.__matched_by?(self)
  end

  def <=>(other : Tuple)
    other.__compared_by(self)
  end

  # The right operand becomes the receiver, which splits a union of tuples of different sizes.
  {% for name, method in {"__equal_to?" => "equal?", "__matched_by?" => "match?", "__compared_by" => "compare"} %}
    def {{name.id}}(left)
      Loupe::Tuples.{{method.id}}(left, self)
    end
  {% end %}
end

# Elements are paired by recursion on the tuples' types, so each meets only its counterpart and no macro is expanded
# at start-up. Pairs and triples, the usual keys, have overloads that make no shorter tuples on the way.
module Loupe::Tuples
  {% for method, operator in {"equal?" => "==", "match?" => "==", "compare" => "<=>"} %}
    def self.{{method.id}}(left : Tuple(), right)
      0 {{operator.id}} right.size
    end

    def self.{{method.id}}(left, right : Tuple())
      left.size {{operator.id}} 0
    end
  {% end %}

  def self.equal?(left : {_, _}, right : {_, _})
    left[0] == right[0] && left[1] == right[1]
  end

  def self.equal?(left : {_, _, _}, right : {_, _, _})
    left[0] == right[0] && left[1] == right[1] && left[2] == right[2]
  end

  def self.equal?(left, right)
    left[0] == right[0] && equal?(left[1..], right[1..])
  end

  def self.match?(left, right)
    left[0] === right[0] && match?(left[1..], right[1..]) ? true : false
  end

  def self.compare(left : {_, _}, right : {_, _})
    order = left[0] <=> right[0]
    order == 0 ? left[1] <=> right[1] : order
  end

  def self.compare(left : {_, _, _}, right : {_, _, _})
    order = left[0] <=> right[0]
    order = left[1] <=> right[1] if order == 0
    order == 0 ? left[2] <=> right[2] : order
  end

  def self.compare(left, right)
    order = left[0] <=> right[0]
    order == 0 ? compare(left[1..], right[1..]) : order
  end
end
