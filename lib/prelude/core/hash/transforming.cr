class Hash(K, V)
  def merge(other : Hash(L, W)) : Hash(K | L, V | W) forall L, W
    __blank(Union(K, L), Union(V, W)).merge!(self).merge!(other)
  end

  def merge(other : Hash(L, W), & : L, V, W -> V | W) : Hash(K | L, V | W) forall L, W
    merged = __blank(Union(K, L), Union(V, W)).merge!(self)
    other.each { |key, value| merged[key] = has_key?(key) ? (yield key, self[key], value) : value }
    merged
  end

  def merge!(other : Hash) : self
    other.each { |key, value| self[key] = value }
    self
  end

  def merge!(other : Hash, &) : self
    other.each { |key, value| self[key] = has_key?(key) ? (yield key, self[key], value) : value }
    self
  end

  def select(& : K, V ->) : Hash(K, V)
    kept = __blank(K, V)
    each { |key, value| kept[key] = value if yield key, value }
    kept
  end

  def select(keys : Enumerable) : Hash(K, V)
    kept = __blank(K, V)
    keys.each do |key|
      position = @table.locate(key)
      kept[@table.key_at(position)] = @table.value_at(position) if position >= 0
    end
    kept
  end

  def select(*keys) : Hash(K, V)
    self.select(keys)
  end

  def select!(& : K, V ->) : self
    reject! { |key, value| !(yield key, value) }
  end

  def select!(keys : Enumerable) : self
    wanted = self.select(keys)
    select! { |key, _| wanted.has_key?(key) }
  end

  def select!(*keys) : self
    select!(keys)
  end

  def reject(& : K, V ->) : Hash(K, V)
    self.select { |key, value| !(yield key, value) }
  end

  def reject(keys : Enumerable) : Hash(K, V)
    dup.reject!(keys)
  end

  def reject(*keys) : Hash(K, V)
    reject(keys)
  end

  def reject!(& : K, V ->)
    each { |key, value| delete(key) if yield key, value }
    self
  end

  def reject!(keys : Enumerable) : self
    keys.each { |key| delete(key) }
    self
  end

  def reject!(*keys) : self
    reject!(keys)
  end

  def compact
    kept = __blank(K, typeof(Loupe.non_nil(Loupe.instance_of(V))))
    each { |key, value| kept[key] = value unless value.nil? }
    kept
  end

  def compact! : self
    reject! { |_, value| value.nil? }
  end

  def transform_keys(& : K, V -> K2) : Hash(K2, V) forall K2
    transformed = Hash(K2, V).new
    each { |key, value| transformed[yield key, value] = value }
    transformed
  end

  def transform_keys!(& : K, V -> K) : self
    transformed = __blank(K, V)
    each { |key, value| transformed[yield key, value] = value }
    clear.merge!(transformed)
  end

  def transform_values(& : V, K -> V2) : Hash(K, V2) forall V2
    transformed = __blank(K, V2)
    each { |key, value| transformed[key] = yield value, key }
    transformed
  end

  def transform_values!(& : V, K -> V) : self
    each { |key, value| self[key] = yield value, key }
    self
  end

  def invert : Hash(V, K)
    inverted = Hash(V, K).new
    each { |key, value| inverted[value] = key }
    inverted
  end

  # An empty hash that compares keys as this one does.
  private def __blank(key_type : L.class, value_type : W.class) forall L, W
    table = Loupe::Table(L, W).create
    table.use_identity if compare_by_identity?
    Hash(L, W).new.__adopt(table)
  end
end
