require "../enumerable/enumerable"
require "../iterator/iterable"
require "./table"

class Hash(K, V)
  include Enumerable({K, V})
  include Iterable({K, V})

  @table : Loupe::Table(K, V)
  @block : Proc(Hash(K, V), K, V)?

  def initialize
    @table = Loupe::Table(K, V).create
    @block = nil
  end

  def initialize(block : Proc(Hash(K, V), K, V)? = nil, *, initial_capacity = nil)
    @table = Loupe::Table(K, V).create
    @block = block
  end

  def self.new(initial_capacity = nil, &block : Hash(K, V), K -> V)
    new(block, initial_capacity: initial_capacity)
  end

  def self.new(default_value : V, initial_capacity = nil)
    new(initial_capacity) { default_value }
  end

  def self.zip(ary1 : Array(K), ary2 : Array(V))
    hash = Hash(K, V).new
    ary1.each_with_index { |key, index| hash[key] = ary2[index] }
    hash
  end

  def size : Int32
    @table.size
  end

  def empty? : Bool
    @table.size == 0
  end

  def []=(key : K, value : V) : V
    @table.store(key, value)
    value
  end

  def put(key : K, value : V, &)
    position = @table.locate(key)
    if position >= 0
      replaced = @table.value_at(position)
      @table.set_value(position, value)
      replaced
    else
      @table.store(key, value)
      yield key
    end
  end

  def put_if_absent(key : K, value : V) : V
    put_if_absent(key) { value }
  end

  def put_if_absent(key : K, & : K -> V) : V
    position = @table.locate(key)
    position >= 0 ? @table.value_at(position) : (self[key] = yield key)
  end

  def update(key : K, & : V -> V) : V
    current = self[key]
    self[key] = yield current
    current
  end

  def delete(key) : V?
    delete(key) { nil }
  end

  def delete(key, &)
    position = @table.locate(key)
    return yield key if position < 0
    removed = @table.value_at(position)
    @table.remove(position)
    removed
  end

  def shift : {K, V}
    shift { raise IndexError.new }
  end

  def shift? : {K, V}?
    shift { nil }
  end

  def shift(&)
    position = @table.seek(0)
    return yield if position < 0
    removed = {@table.key_at(position), @table.value_at(position)}
    @table.remove(position)
    removed
  end

  def clear : self
    @table.clear
    self
  end

  def compare_by_identity : self
    __refile { @table.use_identity }
    self
  end

  def compare_by_identity? : Bool
    @table.by_identity?
  end

  def rehash : Nil
    __refile { }
  end

  def dup : Hash(K, V)
    Hash(K, V).new(@block).__adopt(@table.copy)
  end

  def clone : Hash(K, V)
    copy = dup
    exec_recursive_clone(copy) { copy.transform_values! { |value| value.clone } }
  end

  def to_h : self
    self
  end

  def __adopt(table : Loupe::Table(K, V)) : self
    @table = table
    self
  end

  # Takes all entries out, yields, and puts them back under their keys' present hashes.
  private def __refile(&) : Nil
    entries = to_a
    clear
    yield
    entries.each { |key, value| self[key] = value }
  end
end
