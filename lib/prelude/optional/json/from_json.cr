def Object.from_json(string_or_io : String | IO)
  new(JSON::PullParser.new(string_or_io))
end

def Object.from_json(string_or_io : String | IO, root : String)
  pull = JSON::PullParser.new(string_or_io)
  pull.on_key!(root) { new(pull) }
end

def Nil.new(pull : JSON::PullParser) : self
  pull.read_null
end

def Bool.new(pull : JSON::PullParser) : self
  pull.read_bool
end

{% for type, suffix in {
                         Int8: "i8", Int16: "i16", Int32: "i32", Int64: "i64", Int128: "i128",
                         UInt8: "u8", UInt16: "u16", UInt32: "u32", UInt64: "u64", UInt128: "u128",
                         Float32: "f32", Float64: "f64",
                       } %}
  def {{ type }}.new(pull : JSON::PullParser) : self
    {% if suffix.starts_with?("f") %}
      pull.read_float.to_{{ suffix.id }}
    {% else %}
      pull.expect(JSON::PullParser::Kind::Int)
      pull.read?({{ type }}) || raise JSON::ParseException.new("Can't read {{ type }}", *pull.location)
    {% end %}
  end

  def {{ type }}.from_json_object_key?(key : String) : self?
    key.to_{{ suffix.id }}?
  end
{% end %}

{% for type, conversion in {"String" => "key", "Path" => "new(key)", "Time::Location" => "load(key)"} %}
  def {{ type.id }}.new(pull : JSON::PullParser) : self
    from_json_object_key?(pull.read_string)
  end

  def {{ type.id }}.from_json_object_key?(key : String) : self
    {{ conversion.id }}
  end
{% end %}

def Time.new(pull : JSON::PullParser) : self
  parse_iso8601(pull.read_string)
end

struct Enum
  def self.new(pull : JSON::PullParser) : self
    {% if @type.annotation(Flags) %}
      flags = new(0)
      pull.read_array { flags |= __read_member(pull) }
      flags
    {% else %}
      __read_member(pull)
    {% end %}
  end

  def self.from_json_object_key?(key : String) : self?
    parse?(key)
  end

  def self.__read_member(pull : JSON::PullParser) : self
    pull.expect(JSON::PullParser::Kind::String)
    member = parse?(pull.string_value) || pull.raise("Unknown enum #{self} value: #{pull.string_value.inspect}")
    pull.read_next
    member
  end
end

struct Union
  # Scalars are told by their token. Of several other members, the first that can read the value wins.
  def self.new(pull : JSON::PullParser)
    {% begin %}
      {% scalars = [Bool, String, Int64, UInt64, Int32, UInt32, Int16, UInt16, Int8, UInt8,
                    Int128, UInt128, Float64, Float32] %}
      {% others = T.reject { |member| member == Nil || scalars.includes?(member) } %}
      {% if T.includes?(Nil) %}
        return nil if pull.read_null?
      {% end %}
      {% for scalar in scalars.select { |member| T.includes?(member) } %}
        %scalar{scalar} = pull.read?(::{{ scalar }})
        return %scalar{scalar} unless %scalar{scalar}.nil?
      {% end %}
      {% if others.size == 1 %}
        ::{{ others[0] }}.new(pull)
      {% else %}
        location = pull.location
        text = pull.read_raw
        {% for other in others %}
          begin
            return ::{{ other }}.new(JSON::PullParser.new(text))
          rescue JSON::ParseException
          end
        {% end %}
        raise JSON::ParseException.new("Couldn't parse #{self} from #{text}", *location)
      {% end %}
    {% end %}
  end

  def self.from_json_object_key?(key : String)
    {% begin %}
      {% for member in T.sort_by { |one| one < Int ? 0 : (one < Float ? 1 : (one == String ? 3 : 2)) } %}
        ::{{ member }}.from_json_object_key?(key) ||
      {% end %}
        nil
    {% end %}
  end
end
