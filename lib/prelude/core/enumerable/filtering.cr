module Enumerable(T)
  def select(& : T ->)
    kept = Array(T).new
    each { |element| kept << element if yield element }
    kept
  end

  def select(type : U.class) : Array(U) forall U
    kept = Array(U).new
    each { |element| kept << element if element.is_a?(U) }
    kept
  end

  def select(pattern) : Array(T)
    kept = Array(T).new
    each { |element| kept << element if pattern === element }
    kept
  end

  def reject(& : T ->)
    kept = Array(T).new
    each { |element| kept << element unless yield element }
    kept
  end

  def reject(type : U.class) forall U
    kept = Array(typeof(Loupe.excluding(Enumerable.element_type(self), type))).new
    each { |element| kept << element unless element.is_a?(U) }
    kept
  end

  def reject(pattern) : Array(T)
    kept = Array(T).new
    each { |element| kept << element unless pattern === element }
    kept
  end

  def partition(& : T ->) : {Array(T), Array(T)}
    accepted = Array(T).new
    refused = Array(T).new
    each { |element| ((yield element) ? accepted : refused) << element }
    {accepted, refused}
  end

  def partition(type : U.class) forall U
    accepted = Array(U).new
    refused = Array(typeof(Loupe.excluding(Enumerable.element_type(self), type))).new
    each { |element| element.is_a?(U) ? accepted << element : refused << element }
    {accepted, refused}
  end

  def first(count : Int) : Array(T)
    raise ArgumentError.new("Attempt to take negative size") if count < 0
    taken = Array(T).new
    return taken if count == 0
    each do |element|
      taken << element
      break if taken.size == count
    end
    taken
  end

  def take_while(& : T ->) : Array(T)
    taken = Array(T).new
    each do |element|
      break unless yield element
      taken << element
    end
    taken
  end

  def skip(count : Int)
    raise ArgumentError.new("Attempt to skip negative size") if count < 0
    rest = Array(T).new
    each_with_index { |element, index| rest << element if index >= count }
    rest
  end

  def skip_while(& : T ->) : Array(T)
    rest = Array(T).new
    each { |element| rest << element if rest.size > 0 || !(yield element) }
    rest
  end
end

# Each gives its argument with a part of its type taken away, for `typeof` or for a caller that has ruled that part out.
module Loupe
  def self.excluding(value, type : U.class) forall U
    value.is_a?(U) ? raise(TypeCastError.new) : value
  end

  def self.non_nil(value)
    value.nil? ? raise(TypeCastError.new) : value
  end
end
