struct NamedTuple
  def self.new(**options : **T)
    options.as(T)
  end

  def self.from(hash : Hash) : self
    types.from(hash)
  end

  def from(hash : Hash)
    if size != hash.size
      raise ArgumentError.new("Expected a hash with #{size} keys but one with #{hash.size} keys was given.")
    end
    {% begin %}
      ::NamedTuple.new({% for key in T.keys %}
        {{key.stringify}}: self[{{key.symbolize}}].cast(hash.fetch({{key.symbolize}}) { hash[{{key.stringify}}] }),
      {% end %})
    {% end %}
  end

  def self.types
    {% begin %}
      ::NamedTuple.new({% for key in T.keys %} {{key.stringify}}: self[{{key.symbolize}}], {% end %})
    {% end %}
  end

  def self.[](key : Symbol | String)
    types[key]
  end

  def self.[]?(key : Symbol | String)
    types[key]?
  end

  def [](key : Symbol | String)
    fetch(key) { raise KeyError.new("Missing named tuple key: #{key.inspect}") }
  end

  def []?(key : Symbol | String)
    fetch(key) { nil }
  end

  def fetch(key : Symbol | String, default_value)
    fetch(key) { default_value }
  end

  def fetch(key : Symbol | String, &)
    position = __position(key)
    position ? __at(position) : yield
  end

  def has_key?(key : Symbol | String) : Bool
    !__position(key).nil?
  end

  def dig(key : Symbol | String)
    self[key]
  end

  def dig(key : Symbol | String, *subkeys)
    inner = self[key]
    return inner.dig(*subkeys) if inner.responds_to?(:dig)
    raise KeyError.new("NamedTuple value not diggable for key: #{key.inspect}")
  end

  def dig?(key : Symbol | String)
    self[key]?
  end

  def dig?(key : Symbol | String, *subkeys)
    inner = self[key]?
    inner.dig?(*subkeys) if inner.responds_to?(:dig?)
  end

  def keys
    __keys
  end

  def sorted_keys
    {% begin %}
      ::Tuple.new({% for key in T.keys.sort %} {{key.symbolize}}, {% end %})
    {% end %}
  end

  def values
    __values
  end

  def empty?
    size == 0
  end

  def merge(other : NamedTuple)
    merge(**other)
  end

  def merge(**other : **U) forall U
    {% begin %}
      ::NamedTuple.new(
        {% for key in T.keys %}
          {% unless U.keys.includes?(key) %} {{key.stringify}}: self[{{key.symbolize}}], {% end %}
        {% end %}
        {% for key in U.keys %} {{key.stringify}}: other[{{key.symbolize}}], {% end %}
      )
    {% end %}
  end

  def reverse_merge(other : NamedTuple)
    other.merge(self)
  end

  def reverse_merge(**other)
    other.merge(self)
  end

  def clone
    {% begin %}
      ::NamedTuple.new({% for key in T.keys %} {{key.stringify}}: self[{{key.symbolize}}].clone, {% end %})
    {% end %}
  end

  private def __position(key : Symbol | String) : Int32?
    name = key.to_s
    __keys.index { |candidate| candidate.to_s == name }
  end
end
