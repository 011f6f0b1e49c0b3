module Enumerable(T)
  def map(& : T -> U) : Array(U) forall U
    results = Array(U).new
    each { |element| results << yield element }
    results
  end

  def map_with_index(offset = 0, & : T, Int32 -> U) : Array(U) forall U
    results = Array(U).new
    each { |element| results << yield element, offset + results.size }
    results
  end

  def compact_map(& : T -> U) forall U
    results = Array(typeof(Loupe.non_nil(Loupe.instance_of(U)))).new
    each do |element|
      result = yield element
      results << result unless result.nil?
    end
    results
  end

  def flat_map(& : T -> U) forall U
    results = Array(typeof(Loupe.part_of(Loupe.instance_of(U)))).new
    each do |element|
      result = yield element
      if result.is_a?(Array) || result.is_a?(Iterator)
        result.each { |part| results << part }
      else
        results << result
      end
    end
    results
  end

  def to_a : Array(T)
    elements = Array(T).new
    each { |element| elements << element }
    elements
  end

  def to_a(& : T -> U) : Array(U) forall U
    results = Array(U).new
    each { |element| results << yield element }
    results
  end

  def to_h
    hash = Hash(typeof(Enumerable.element_type(self)[0]), typeof(Enumerable.element_type(self)[1])).new
    each { |pair| hash[pair[0]] = pair[1] }
    hash
  end

  def to_h(& : T -> Tuple(K, V)) forall K, V
    hash = Hash(K, V).new
    each do |element|
      pair = yield element
      hash[pair[0]] = pair[1]
    end
    hash
  end

  def to_set : Set(T)
    Set(T).new.concat(self)
  end

  def to_set(& : T -> U) : Set(U) forall U
    set = Set(U).new
    each { |element| set << yield element }
    set
  end
end

module Loupe
  # Meant for `typeof`: stands for a value of the type.
  def self.instance_of(type : U.class) forall U
    Array(U).new.unsafe_fetch(0)
  end

  # Meant for `typeof`: what `flat_map` makes of one result.
  def self.part_of(result)
    result.is_a?(Array) || result.is_a?(Iterator) ? Enumerable.element_type(result) : result
  end
end
