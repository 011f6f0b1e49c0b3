# Collections that read themselves from a pull parser.
{% for owner in ["class Array(T)", "class Deque(T)", "struct Set(T)"] %}
  {{ owner.id }}
    def self.new(pull : JSON::PullParser)
      items = new
      pull.read_array { items << T.new(pull) }
      items
    end

    def self.new(pull : JSON::PullParser, &)
      pull.read_array { yield T.new(pull) }
    end

    def self.from_json(string_or_io, &) : Nil
      new(JSON::PullParser.new(string_or_io)) { |item| yield item }
    end
  end
{% end %}

class Hash(K, V)
  def self.new(pull : JSON::PullParser)
    fields = new
    pull.read_object do |text, location|
      key = K.from_json_object_key?(text)
      raise JSON::ParseException.new("Can't convert #{text.inspect} into #{K}", *location) unless key
      fields[key] = V.new(pull)
    end
    fields
  end
end

struct Tuple
  def self.new(pull : JSON::PullParser)
    pull.read_begin_array
    {% begin %}
      items = { {% for index in 0...T.size %} self[{{ index }}].new(pull), {% end %} }
      pull.read_end_array
      items
    {% end %}
  end
end

struct NamedTuple
  def self.new(pull : JSON::PullParser)
    {% begin %}
      {% for key in T.keys %}
        %value{key} = nil
      {% end %}
      location = pull.location
      pull.read_object do |name|
        case name
        {% for key in T.keys %}
        when {{ key.stringify }} then %value{key} = self[{{ key.symbolize }}].new(pull)
        {% end %}
        else pull.skip
        end
      end
      {% for key, type in T %}
        {% unless type.nilable? %}
          raise JSON::ParseException.new({{ "Missing json attribute: #{key}" }}, *location) if %value{key}.nil?
        {% end %}
      {% end %}
      { {% for key in T.keys %} {{ key.stringify }}: %value{key}, {% end %} }
    {% end %}
  end
end

module Iterator(T)
  def self.from_json(string_or_io)
    new(JSON::PullParser.new(string_or_io))
  end

  def self.new(pull : JSON::PullParser)
    JSON::ItemIterator(T).new(pull)
  end
end

class JSON::ItemIterator(T)
  include Iterator(T)

  def initialize(@pull : JSON::PullParser)
    @pull.read_begin_array
    @is_finished = false
  end

  def next
    return stop if @is_finished
    return T.new(@pull) unless @pull.kind.end_array?
    @pull.read_next
    @is_finished = true
    stop
  end
end
