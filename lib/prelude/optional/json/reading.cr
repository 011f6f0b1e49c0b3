# Reading whole values from a pull parser.
class JSON::PullParser
  {% for bracket in ["BeginArray", "EndArray", "BeginObject", "EndObject"] %}
    def read_{{ bracket.underscore.id }} : Kind
      expect(Kind::{{ bracket.id }})
      read_next
    end
  {% end %}

  def read_array(&)
    read_begin_array
    until kind.end_array?
      yield
    end
    read_end_array
  end

  def read_object(&)
    read_begin_object
    until kind.end_object?
      key_location = location
      yield read_object_key, key_location
    end
    read_end_object
  end

  def read_object_key : String
    read_string
  end

  def read_null : Nil
    take(Kind::Null) { nil }
  end

  def read_bool : Bool
    take(Kind::Bool) { bool_value }
  end

  def read_int : Int64
    take(Kind::Int) { int_value }
  end

  def read_float : Float64
    raise "Expecting int or float but was #{kind}" unless kind.int? || kind.float?
    take(kind) { float_value }
  end

  def read_string : String
    take(Kind::String) { string_value }
  end

  def read_null? : Bool
    return false unless kind.null?
    read_next
    true
  end

  def read_null_or(&)
    yield unless read_null?
  end

  {% for scalar in ["bool", "int", "float", "string"] %}
    def read_{{ scalar.id }}_or_null
      read_null_or { read_{{ scalar.id }} }
    end
  {% end %}

  def read_array_or_null(&)
    read_null_or { read_array { yield } }
  end

  def read_object_or_null(&)
    read_null_or { read_object { |key| yield key } }
  end

  def read?(klass : Bool.class) : Bool?
    read_bool if kind.bool?
  end

  def read?(klass : String.class) : String?
    read_string if kind.string?
  end

  def read?(klass : Float64.class) : Float64?
    read_float if kind.int? || kind.float?
  end

  def read?(klass : Float32.class) : Float32?
    read?(Float64).try &.to_f32
  end

  {% for type in %w(Int8 Int16 Int32 Int64 Int128 UInt8 UInt16 UInt32 UInt64 UInt128) %}
    def read?(klass : {{ type.id }}.class) : {{ type.id }}?
      value = kind.int? ? {{ type.id }}.from_json_object_key?(raw_value) : nil
      read_next if value
      value
    end
  {% end %}

  def on_key(key, & : self -> _)
    result = nil
    read_object do |found|
      found == key ? (result = yield self) : skip
    end
    result
  end

  def on_key!(key, & : self -> _)
    wrapped = on_key(key) { {yield self} }
    wrapped ? wrapped[0] : raise "JSON key not found: #{key}"
  end

  def read_raw : String
    JSON.build { |json| read_raw(json) }
  end

  def read_raw(json : JSON::Builder) : Nil
    case kind
    when .null?         then json.scalar(read_null)
    when .bool?         then json.bool(read_bool)
    when .int?, .float? then json.raw(take(kind) { raw_value })
    when .string?       then json.string(read_string)
    when .begin_array?  then json.array { read_array { read_raw(json) } }
    when .begin_object? then json.object { read_object { |key| json.field(key) { read_raw(json) } } }
    else                     unexpected
    end
  end

  def skip : Nil
    case kind
    when .begin_array?                    then read_array { skip }
    when .begin_object?                   then read_object { skip }
    when .end_array?, .end_object?, .eof? then unexpected
    else                                       read_next
    end
  end

  def expect(wanted : Kind) : Nil
    raise "Expected #{wanted} but was #{kind}" unless kind == wanted
  end

  private def take(wanted : Kind, &)
    expect(wanted)
    value = yield
    read_next
    value
  end
end
