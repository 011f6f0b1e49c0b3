module Enumerable(T)
  def all?(& : T ->) : Bool
    each { |element| return false unless yield element }
    true
  end

  def all?(pattern) : Bool
    all? { |element| pattern === element }
  end

  def all? : Bool
    all? { |element| element }
  end

  def any?(& : T ->) : Bool
    each { |element| return true if yield element }
    false
  end

  def any?(pattern) : Bool
    any? { |element| pattern === element }
  end

  def any? : Bool
    any? { |element| element }
  end

  def none?(& : T ->) : Bool
    each { |element| return false if yield element }
    true
  end

  def none?(pattern) : Bool
    !any?(pattern)
  end

  def none? : Bool
    !any?
  end

  def one?(& : T ->) : Bool
    found = false
    each do |element|
      if yield element
        return false if found
        found = true
      end
    end
    found
  end

  def one?(pattern) : Bool
    one? { |element| pattern === element }
  end

  def one? : Bool
    one? { |element| element }
  end

  def includes?(obj) : Bool
    each { |element| return true if element == obj }
    false
  end

  def count(& : T ->) : Int32
    total = 0
    each { |element| total += 1 if yield element }
    total
  end

  def count(item) : Int32
    count { |element| element == item }
  end

  def find(if_none = nil, & : T ->)
    each { |element| return element if yield element }
    if_none
  end

  def find!(& : T ->) : T
    each { |element| return element if yield element }
    raise Enumerable::NotFoundError.new
  end

  def find_value(if_none = nil, & : T ->)
    each do |element|
      value = yield element
      return value if value
    end
    if_none
  end

  def index(& : T ->) : Int32?
    position = 0
    each do |element|
      return position if yield element
      position += 1
    end
    nil
  end

  def index(obj) : Int32?
    index { |element| element == obj }
  end

  def index!(& : T ->) : Int32
    index { |element| yield element } || raise Enumerable::NotFoundError.new
  end

  def index!(obj) : Int32
    index(obj) || raise Enumerable::NotFoundError.new
  end
end
