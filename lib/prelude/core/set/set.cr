require "../hash/hash"

struct Set(T)
  include Enumerable(T)
  include Iterable(T)

  @table : Loupe::Table(T, Nil)

  def initialize(initial_capacity = nil)
    @table = Loupe::Table(T, Nil).create
  end

  protected def initialize(*, table : Loupe::Table(T, Nil))
    @table = table
  end

  def self.new(enumerable : Enumerable(T))
    Set(T).new.concat(enumerable)
  end

  def self.additive_identity : self
    new
  end

  def size : Int32
    @table.size
  end

  def empty? : Bool
    @table.size == 0
  end

  def includes?(object) : Bool
    @table.locate(object) >= 0
  end

  def ===(object : T) : Bool
    includes?(object)
  end

  def <<(object : T) : self
    @table.store(object, nil)
    self
  end

  def add(object : T) : self
    self << object
  end

  def add?(object : T) : Bool
    before = @table.size
    @table.store(object, nil)
    @table.size > before
  end

  def concat(elems) : self
    elems.each { |element| self << element }
    self
  end

  def delete(object) : Bool
    position = @table.locate(object)
    @table.remove(position) if position >= 0
    position >= 0
  end

  def clear : self
    @table.clear
    self
  end

  def each(& : T ->) : Nil
    @table.each_position { |position| yield @table.key_at(position) }
  end

  def each
    Loupe::EntryIterator(T, Nil).new(@table).map { |entry| entry[0] }
  end

  def map!(& : T -> T) : self
    results = Array(T).new
    each { |element| results << yield element }
    clear.concat(results)
  end

  def select!(& : T ->) : self
    reject! { |element| !(yield element) }
  end

  def reject!(& : T ->) : self
    each { |element| delete(element) if yield element }
    self
  end

  def compare_by_identity : self
    elements = to_a
    clear
    @table.use_identity
    concat(elements)
  end

  def compare_by_identity? : Bool
    @table.by_identity?
  end

  def rehash : Nil
    map! { |element| element }
  end

  def dup : Set(T)
    Set(T).new(table: @table.copy)
  end

  def clone : Set(T)
    dup.map! { |element| element.clone }
  end

  def object_id : UInt64
    @table.object_id
  end

  def same?(other : Set) : Bool
    object_id == other.object_id
  end

  def hash(hasher)
    each { |element| hasher = hasher.__unordered(element.hash(Crystal::Hasher.new)) }
    hasher
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def to_s(io : IO) : Nil
    __inspect_elements(io, "Set{", "}")
  end
end
