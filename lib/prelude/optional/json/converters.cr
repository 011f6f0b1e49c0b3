# What `@[JSON::Field(converter: ...)]` may name.
struct Time::Format
  def from_json(pull : JSON::PullParser) : Time
    parse(pull.read_string, Time::Location::UTC)
  end

  def to_json(value : Time, json : JSON::Builder) : Nil
    json.string(format(value))
  end
end

{% for name, unit in {EpochConverter: "unix", EpochMillisConverter: "unix_ms"} %}
  module Time::{{ name }}
    def self.from_json(pull : JSON::PullParser) : Time
      Time.{{ unit.id }}(pull.read_int)
    end

    def self.to_json(value : Time, json : JSON::Builder) : Nil
      json.number(value.to_{{ unit.id }})
    end
  end
{% end %}

module String::RawConverter
  def self.from_json(pull : JSON::PullParser) : String
    pull.read_raw
  end

  def self.to_json(value : String, json : JSON::Builder) : Nil
    json.raw(value)
  end
end

module Enum::ValueConverter(T)
  def self.new(pull : JSON::PullParser) : T
    from_json(pull)
  end

  def self.from_json(pull : JSON::PullParser) : T
    value = pull.read_int
    T.from_value?(value) || pull.raise("Unknown enum #{T} value: #{value}")
  end

  def self.to_json(member : T) : String
    member.value.to_json
  end

  def self.to_json(member : T, output : IO | JSON::Builder) : Nil
    member.value.to_json(output)
  end
end

module JSON::ArrayConverter(Converter)
  struct Applied(T)
    def initialize(@converter : T)
    end

    def from_json(pull : JSON::PullParser)
      items = Array(typeof(@converter.from_json(pull))).new
      pull.read_array { items << @converter.from_json(pull) }
      items
    end

    def to_json(values : Array, json : JSON::Builder) : Nil
      json.array { values.each { |value| @converter.to_json(value, json) } }
    end
  end
end

module JSON::HashValueConverter(Converter)
  struct Applied(T)
    def initialize(@converter : T)
    end

    def from_json(pull : JSON::PullParser)
      fields = Hash(String, typeof(@converter.from_json(pull))).new
      pull.read_object { |key| fields[key] = @converter.from_json(pull) }
      fields
    end

    def to_json(values : Hash, json : JSON::Builder) : Nil
      json.object do
        values.each { |key, value| json.field(key.to_json_object_key) { @converter.to_json(value, json) } }
      end
    end
  end
end

# Each of the two serves as a type, with a converter type for its argument, and as a value made by `new`.
{% for name in ["ArrayConverter", "HashValueConverter"] %}
  module JSON::{{ name.id }}(Converter)
    def self.new(converter : Converter)
      Applied.new(converter)
    end

    def self.from_json(pull : JSON::PullParser)
      Applied.new(Converter).from_json(pull)
    end

    def self.to_json(values, json : JSON::Builder) : Nil
      Applied.new(Converter).to_json(values, json)
    end
  end
{% end %}
