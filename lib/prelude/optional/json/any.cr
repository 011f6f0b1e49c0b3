struct JSON::Any
  alias Type = Nil | Bool | Int64 | Float64 | String | Array(JSON::Any) | Hash(String, JSON::Any)

  getter raw : Type

  def initialize(@raw : Type)
  end

  def self.new(raw : Int8 | Int16 | Int32 | Int128 | UInt8 | UInt16 | UInt32 | UInt64 | UInt128) : self
    new(raw.to_i64)
  end

  def self.new(raw : Float32) : self
    new(raw.to_f64)
  end

  def self.new(pull : JSON::PullParser) : self
    case pull.kind
    when .null?         then new(pull.read_null)
    when .bool?         then new(pull.read_bool)
    when .int?          then new(pull.read_int)
    when .float?        then new(pull.read_float)
    when .string?       then new(pull.read_string)
    when .begin_array?  then new(Array(JSON::Any).new(pull))
    when .begin_object? then new(Hash(String, JSON::Any).new(pull))
    else                     pull.raise "Unknown pull kind: #{pull.kind}"
    end
  end

  def size : Int
    raw = @raw
    return raw.size if raw.is_a?(Array) || raw.is_a?(Hash)
    raise "Expected Array or Hash for #size, not #{raw.class}"
  end

  def [](index : Int) : JSON::Any
    (as_a? || raise "Expected Array for #[](index : Int), not #{@raw.class}")[index]
  end

  def []?(index : Int) : JSON::Any?
    (as_a? || raise "Expected Array for #[]?(index : Int), not #{@raw.class}")[index]?
  end

  def [](key : String) : JSON::Any
    (as_h? || raise "Expected Hash for #[](key : String), not #{@raw.class}")[key]
  end

  def []?(key : String) : JSON::Any?
    (as_h? || raise "Expected Hash for #[]?(key : String), not #{@raw.class}")[key]?
  end

  def dig(index_or_key : Int | String) : JSON::Any
    self[index_or_key]
  end

  def dig(index_or_key : Int | String, *subkeys) : JSON::Any
    self[index_or_key].dig(*subkeys)
  end

  def dig?(index_or_key : Int | String) : JSON::Any?
    self[index_or_key]? if @raw.is_a?(Array) || @raw.is_a?(Hash)
  end

  def dig?(index_or_key : Int | String, *subkeys) : JSON::Any?
    dig?(index_or_key).try &.dig?(*subkeys)
  end

  def as_nil : Nil
    @raw.as(Nil)
  end

  {% for name, type in {bool: "Bool", i64: "Int64", s: "String", a: "Array(JSON::Any)", h: "Hash(String, JSON::Any)"} %}
    def as_{{ name }} : {{ type.id }}
      @raw.as({{ type.id }})
    end

    def as_{{ name }}? : {{ type.id }}?
      @raw.as?({{ type.id }})
    end
  {% end %}

  def as_i : Int32
    as_i64.to_i32
  end

  def as_i? : Int32?
    as_i64?.try &.to_i32
  end

  def as_f : Float64
    as_f? || @raw.as(Float64)
  end

  def as_f? : Float64?
    raw = @raw
    raw.is_a?(Int64) ? raw.to_f64 : raw.as?(Float64)
  end

  def as_f32 : Float32
    as_f.to_f32
  end

  def as_f32? : Float32?
    as_f?.try &.to_f32
  end

  def ==(other : JSON::Any)
    @raw == other.raw
  end

  def ==(other)
    @raw == other
  end

  def_hash @raw

  def inspect(io : IO) : Nil
    @raw.inspect(io)
  end

  def to_s(io : IO) : Nil
    @raw.to_s(io)
  end

  def pretty_print(pp)
    @raw.pretty_print(pp)
  end

  def to_json(json : JSON::Builder) : Nil
    @raw.to_json(json)
  end

  def dup
    JSON::Any.new(@raw.dup)
  end

  def clone : JSON::Any
    JSON::Any.new(@raw.clone)
  end
end

class Object
  def ===(other : JSON::Any)
    self === other.raw
  end
end

class Regex
  def ===(other : JSON::Any)
    text = other.as_s?
    found = text ? match(text) : nil
    $~ = found
    !found.nil?
  end
end

{% for owner in ["struct Value", "struct Struct", "class Reference", "class Array", "class Hash"] %}
  {{ owner.id }}
    def ==(other : JSON::Any)
      self == other.raw
    end
  end
{% end %}
