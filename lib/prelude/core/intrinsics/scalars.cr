struct Char
  @[Primitive("core.reinterpret")]
  def ord : Int32
  end

  {% for operator in %w(== != < <= > >=) %}
    @[Primitive({{ "core." + operator }})]
    def {{ operator.id }}(other : Char) : Bool
    end
  {% end %}
end

{% for type in %w(Bool Symbol) %}
  struct {{ type.id }}
    @[Primitive("core.same")]
    def ==(other : {{ type.id }}) : Bool
    end

    @[Primitive("core.differs")]
    def !=(other : {{ type.id }}) : Bool
    end
  end
{% end %}

struct Symbol
  @[Primitive("core.symbol_name")]
  def to_s : String
  end
end

struct Enum
  @[Primitive("core.enum_new")]
  def self.new(value : Int::Primitive) : self
  end
end
