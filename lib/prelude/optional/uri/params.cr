# A query string: each name has a list of values.
class URI
  struct Params
    include Enumerable({String, String})

    class Builder
      @separator = ""

      def initialize(@io : IO, *, @space_to_plus : Bool = true)
      end

      def add(key, value : String?)
        @io << @separator << URI.encode_www_form(key.to_s, space_to_plus: @space_to_plus)
        @io << '=' << URI.encode_www_form(value || "", space_to_plus: @space_to_plus)
        @separator = "&"
        self
      end

      def add(key, values : Array)
        values.each { |value| add(key, value) }
        self
      end
    end

    def self.parse(query : String) : self
      params = new
      parse(query) { |name, value| params.add(name, value) }
      params
    end

    def self.parse(query : String, &)
      query.split(/[&;]/, remove_empty: true).each do |pair|
        name, _, value = pair.partition('=')
        yield URI.decode_www_form(name), URI.decode_www_form(value)
      end
    end

    def self.build(*, space_to_plus : Bool = true, &) : String
      String.build { |io| yield Builder.new(io, space_to_plus: space_to_plus) }
    end

    def self.build(io : IO, *, space_to_plus : Bool = true, &) : Nil
      yield Builder.new(io, space_to_plus: space_to_plus)
    end

    def self.encode(fields : Hash | NamedTuple) : String
      build { |form| fields.each { |name, value| form.add(name, value) } }
    end

    def self.encode(io : IO, fields : Hash | NamedTuple) : Nil
      io << encode(fields)
    end

    protected getter raw_params

    def initialize(@raw_params : Hash(String, Array(String)) = {} of String => Array(String))
    end

    def dup : self
      Params.new(@raw_params.clone)
    end

    def clone : self
      dup
    end

    def has_key?(name) : Bool
      @raw_params.has_key?(name)
    end

    def empty? : Bool
      @raw_params.empty?
    end

    def [](name) : String
      fetch(name) { raise KeyError.new("Missing param name: #{name.inspect}") }
    end

    def []?(name) : String?
      fetch(name, nil)
    end

    def []=(name, value : String | Array(String))
      set_all(name, value.is_a?(String) ? [value] : value)
    end

    def fetch(name, default)
      fetch(name) { default }
    end

    def fetch(name, &)
      fetch_all(name).first { yield }
    end

    def fetch_all(name) : Array(String)
      @raw_params[name]? || [] of String
    end

    def add(name, value)
      set_all(name, fetch_all(name) << value)
    end

    def set_all(name, values)
      @raw_params[name] = values
    end

    def each(&)
      @raw_params.each { |name, values| values.each { |value| yield({name, value}) } }
    end

    def delete(name) : String
      value = @raw_params[name].shift
      delete_all(name) if @raw_params[name].empty?
      value
    end

    def delete_all(name) : Array(String)?
      @raw_params.delete(name)
    end

    def merge!(params : Params, *, replace : Bool = true) : Params
      params.raw_params.each { |name, values| set_all(name, replace ? values.dup : fetch_all(name) + values) }
      self
    end

    def merge(params : Params, *, replace : Bool = true) : Params
      dup.merge!(params, replace: replace)
    end

    def to_s(*, space_to_plus : Bool = true) : String
      Params.build(space_to_plus: space_to_plus) { |form| each { |name, value| form.add(name, value) } }
    end

    def to_s(io : IO, *, space_to_plus : Bool = true) : Nil
      io << to_s(space_to_plus: space_to_plus)
    end

    def inspect(io : IO) : Nil
      io << "URI::Params" << @raw_params
    end
  end
end
