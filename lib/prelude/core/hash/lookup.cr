class Hash(K, V)
  def [](key)
    position = @table.locate(key)
    position >= 0 ? @table.value_at(position) : __default(key)
  end

  def []?(key)
    position = @table.locate(key)
    @table.value_at(position) if position >= 0
  end

  def fetch(key, default)
    position = @table.locate(key)
    position >= 0 ? @table.value_at(position) : default
  end

  def fetch(key, &)
    position = @table.locate(key)
    position >= 0 ? @table.value_at(position) : yield key
  end

  def has_key?(key) : Bool
    @table.locate(key) >= 0
  end

  def has_value?(val) : Bool
    each_value { |value| return true if value == val }
    false
  end

  def values_at(*keys : K)
    keys.map { |key| self[key] }
  end

  def key_for(value) : K
    key_for(value) { raise KeyError.new("Missing hash key for value: #{value}") }
  end

  def key_for?(value) : K?
    key_for(value) { nil }
  end

  def key_for(value, &)
    each { |key, held| return key if held == value }
    yield value
  end

  def dig(key : K)
    self[key]
  end

  def dig(key : K, *subkeys)
    inner = self[key]
    return inner.dig(*subkeys) if inner.responds_to?(:dig)
    raise KeyError.new("Hash value not diggable for key: #{key.inspect}")
  end

  def dig?(key : K)
    self[key]?
  end

  def dig?(key : K, *subkeys)
    inner = self[key]?
    inner.dig?(*subkeys) if inner.responds_to?(:dig?)
  end

  {% for side, position in {first: "@table.seek(0)", last: "@table.last"} %}
    {% for part, type in {key: "K", value: "V"} %}
      def {{side}}_{{part}} : {{type.id}}
        raise "Can't get {{side}} {{part}} of empty Hash" if empty?
        @table.{{part}}_at({{position.id}})
      end

      def {{side}}_{{part}}? : {{type.id}}?
        @table.{{part}}_at({{position.id}}) unless empty?
      end
    {% end %}
  {% end %}

  private def __default(key)
    block = @block
    return block.call(self, key) if block && key.is_a?(K)
    raise KeyError.new("Missing hash key: #{key.inspect}")
  end
end
