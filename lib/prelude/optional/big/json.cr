require "json"
require "../big"

class JSON::Builder
  def number(number : BigDecimal) : Nil
    raw(number.to_s)
  end
end

{% for type in %w(BigInt BigFloat BigDecimal) %}
  struct {{ type.id }}
    def self.new(pull : JSON::PullParser) : self
      return new(pull.read_string) if pull.kind.string?
      unless pull.kind.int? {% if type != "BigInt" %} || pull.kind.float? {% end %}
        pull.raise "Expected {{ type.id }} but was #{pull.kind}"
      end
      new(pull.read_raw)
    end

    def self.from_json_object_key?(key : String) : self?
      new(key)
    rescue ArgumentError | InvalidBigDecimalException
      nil
    end

    def to_json_object_key : String
      to_s
    end

    def to_json(json : JSON::Builder) : Nil
      json.raw(to_s)
    end
  end
{% end %}
