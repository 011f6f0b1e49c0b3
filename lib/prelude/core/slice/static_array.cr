require "./slice"

# A value: the evaluator copies `@items` whenever it copies the struct.
struct StaticArray(T, N)
  include Comparable(StaticArray)
  include Indexable::Mutable(T)

  macro [](*args)
    %items = [{{args.splat}}]
    ::StaticArray(typeof(%items.first), {{args.size}}).new { |%index| %items[%index] }
  end

  protected def initialize(*, @items : Array(T))
  end

  def self.new(& : Int32 -> T)
    new(items: Array(T).new(N) { |index| yield index })
  end

  def self.new(value : T)
    new(items: Array(T).new(N, value))
  end

  def self.__uninitialized
    items = Array(T).new
    items.__grow_blank(N)
    new(items: items)
  end

  def size : Int32
    N
  end

  def unsafe_fetch(index : Int) : T
    @items.unsafe_fetch(index.to_i!)
  end

  def unsafe_put(index : Int, value : T)
    @items.unsafe_put(index.to_i!, value)
  end

  def map(& : T -> U) : StaticArray(U, N) forall U
    StaticArray(U, N).new { |index| yield unsafe_fetch(index) }
  end

  def map_with_index(offset = 0, & : (T, Int32) -> U) : StaticArray(U, N) forall U
    StaticArray(U, N).new { |index| yield unsafe_fetch(index), offset + index }
  end

  {% for prefix in ["", "unstable_"] %}
    def {{prefix.id}}sort : StaticArray(T, N)
      dup.sort!
    end

    def {{prefix.id}}sort(&block : T, T -> U) : StaticArray(T, N) forall U
      dup.sort!(&block)
    end

    def {{prefix.id}}sort_by(& : T -> _) : StaticArray(T, N)
      dup.sort_by! { |element| yield element }
    end
  {% end %}

  def ==(other : StaticArray)
    __same_elements?(other)
  end

  def ==(other)
    false
  end

  def <=>(other : StaticArray)
    __compare_elements(other)
  end

  def dup
    StaticArray(T, N).new(items: @items.dup)
  end

  def clone
    StaticArray(T, N).new(items: @items.clone)
  end

  def to_slice : Slice(T)
    Slice.__view(@items)
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def to_s(io : IO) : Nil
    __inspect_elements(io, "StaticArray[", "]")
  end
end
