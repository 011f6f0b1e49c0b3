module JSON::Serializable
  module Strict
    protected def on_unknown_json_attribute(pull, key, key_location)
      ::raise ::JSON::SerializableError.new("Unknown JSON attribute: #{key}", self.class.to_s, nil, *key_location, nil)
    end
  end

  module Unmapped
    @[::JSON::Field(ignore: true)]
    property json_unmapped = ::Hash(::String, ::JSON::Any).new

    protected def on_unknown_json_attribute(pull, key, key_location)
      json_unmapped[key] = ::JSON::SerializableError.__while_parsing(self.class, key, key_location) do
        ::JSON::Any.new(pull)
      end
    end

    protected def on_to_json(json : ::JSON::Builder)
      json_unmapped.each { |key, value| json.field(key, value) }
    end
  end

  macro use_json_discriminator(field, mapping)
    {% unless mapping.is_a?(HashLiteral) || mapping.is_a?(NamedTupleLiteral) %}
      {% mapping.raise "Mapping argument must be a HashLiteral or a NamedTupleLiteral, not #{mapping.class_name.id}" %}
    {% end %}

    def self.new(pull : ::JSON::PullParser)
      location = pull.location
      text = pull.read_raw
      tag = ::JSON.parse(text).as_h?.try(&.[{{ field.id.stringify }}]?).try(&.raw)
      {% for key, type in mapping %}
        {% wanted = key.is_a?(Path) ? key.resolve : (key.is_a?(MacroId) ? key.stringify : key) %}
        return {{ type }}.new(::JSON::PullParser.new(text)) if tag == {{ wanted }}
      {% end %}
      problem = "Unknown '{{ field.id }}' discriminator value: #{tag.inspect}"
      problem = "Missing JSON discriminator field '{{ field.id }}'" if tag.nil?
      ::raise ::JSON::SerializableError.new(problem, to_s, nil, *location, nil)
    end
  end
end
