struct Value
  def ==(other)
    false
  end

  def dup
    self
  end
end

struct Struct
  def ==(other) : Bool
    return false unless other.is_a?(self)
    {% for field in @type.instance_vars %}
      return false unless @{{ field.name }} == other.@{{ field.name }}
    {% end %}
    true
  end

  def to_s(io : IO) : Nil
    inspect(io)
  end

  def inspect(io : IO) : Nil
    io << self.class.name << "("
    {% for field, index in @type.instance_vars %}
      io << {{ (index == 0 ? "@" : ", @") + field.name.stringify + "=" }}
      @{{ field.name }}.inspect(io)
    {% end %}
    io << ")"
  end
end
