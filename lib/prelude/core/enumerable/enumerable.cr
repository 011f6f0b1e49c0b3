# Everything here is built on `each` alone, so any type that defines it gets the rest.
module Enumerable(T)
  class EmptyError < Exception
    def initialize(message = "Empty enumerable")
      super(message)
    end
  end

  class NotFoundError < Exception
    def initialize(message = "Element not found")
      super(message)
    end
  end

  abstract def each(& : T ->)

  # Meant for `typeof`, where it stands for an element of any collection.
  def self.element_type(x)
    x.each { |element| return element }
    raise EmptyError.new
  end

  def size : Int32
    total = 0
    each { total += 1 }
    total
  end

  def empty? : Bool
    each { return false }
    true
  end

  def present? : Bool
    !empty?
  end

  def first(& : ->)
    each { |element| return element }
    yield
  end

  def first : T
    first { raise Enumerable::EmptyError.new }
  end

  def first? : T?
    first { nil }
  end

  def each_with_index(offset = 0, &)
    index = offset
    each do |element|
      yield element, index
      index += 1
    end
  end

  def each_with_object(obj : U, & : T, U ->) : U forall U
    each { |element| yield element, obj }
    obj
  end

  def each_step(n : Int, *, offset : Int = 0, & : T ->) : Nil
    Loupe.check_step(n, offset)
    wait = offset.to_i64
    each do |element|
      if wait == 0
        yield element
        wait += n
      end
      wait -= 1
    end
  end

  # Never returns, so a `break` alone gives the call its type. Where Crystal would spin for ever, this raises.
  def cycle(& : T ->) : Nil
    while true
      found = false
      each do |element|
        found = true
        yield element
      end
      raise EmptyError.new unless found
    end
  end

  def cycle(n, & : T ->) : Nil
    n.times { each { |element| yield element } }
  end
end

module Loupe
  def self.check_step(n : Int, offset : Int) : Nil
    raise ArgumentError.new("Invalid n size: #{n}") if n <= 0
    raise ArgumentError.new("Invalid offset size: #{offset}") if offset < 0
  end
end
