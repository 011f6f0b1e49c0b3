require "../indexable/mutable"
require "../object/comparable"

class Array(T)
  include Indexable::Mutable(T)
  include Comparable(Array)

  def initialize(initial_capacity : Int)
    __check_size(initial_capacity)
  end

  def initialize(size : Int, value : T)
    __fill_new(size, value)
  end

  def self.new(size : Int, & : Int32 -> T)
    array = Array(T).new(size)
    index = 0
    while index < size
      array << yield index
      index &+= 1
    end
    array
  end

  def self.additive_identity : self
    new
  end

  def unsafe_fetch(index : Int) : T
    unsafe_fetch(index.to_i!)
  end

  def unsafe_put(index : Int, value : T)
    unsafe_put(index.to_i!, value)
  end

  def ==(other : Array) : Bool
    __same_elements?(other)
  end

  def ==(other) : Bool
    false
  end

  def <=>(other : Array)
    __compare_elements(other)
  end

  def dup : Array(T)
    __copy(0, size)
  end

  def clone : Array(T)
    copy = Array(T).new
    exec_recursive_clone(copy) { each { |element| copy << element.clone } }
  end

  def to_a : self
    self
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def to_s(io : IO) : Nil
    io << "[...]" unless exec_recursive(:inspect) { __inspect_elements(io, "[", "]") }
  end

  def [](range : Range) : Array(T)
    start, count = __span(range)
    __copy(start, count)
  end

  def []?(range : Range) : Array(T)?
    span = __span?(range)
    __copy(span[0], span[1]) if span
  end

  def [](start : Int, count : Int) : Array(T)
    self[start, count]? || raise IndexError.new
  end

  def []?(start : Int, count : Int) : Array(T)?
    span = Indexable.normalize_start_and_count(start, count, size)
    __copy(span[0], span[1]) if span
  end

  def first(n : Int) : Array(T)
    self[0, n]
  end

  def last(n : Int) : Array(T)
    n < size ? self[size - n.to_i, n] : dup
  end

  def skip(count : Int) : Array(T)
    raise ArgumentError.new("Attempt to skip negative size") if count < 0
    self[count, size]? || Array(T).new
  end

  def map(& : T -> U) : Array(U) forall U
    results = Array(U).new
    index = 0
    while index < size
      results << yield unsafe_fetch(index)
      index &+= 1
    end
    results
  end
end
