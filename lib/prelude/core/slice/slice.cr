require "../indexable/mutable"
require "../object/comparable"

# A view of a part of an array whose size never changes. Copies of a slice share that array.
struct Slice(T)
  include Indexable::Mutable(T)
  include Comparable(Slice)

  macro [](*args, read_only = false)
    {% if @type.name != "Slice(T)" && T < Number %}
      ::Slice.__view([{% for arg in args %} {{T}}.new!({{arg}}), {% end %}] of {{T}}, {{read_only}})
    {% elsif @type.name != "Slice(T)" %}
      ::Slice.__view([{{args.splat}}] of {{T}}, {{read_only}})
    {% else %}
      ::Slice.__view([{{args.splat}}], {{read_only}})
    {% end %}
  end

  def self.literal(*args)
    {% if @type.name == "Slice(T)" %}
      Slice.__view(args.to_a, true)
    {% else %}
      Slice.__view(args.to_a.map { |number| T.new(number) }, true)
    {% end %}
  end

  protected def initialize(*, @items : Array(T), @start : Int32, @size : Int32, @read_only : Bool)
  end

  def self.__view(items : Array(U), read_only : Bool = false) forall U
    Slice(U).new(items: items, start: 0, size: items.size, read_only: read_only)
  end

  def self.new(size : Int, *, read_only = false)
    new(size, Loupe.slice_zero(T), read_only: read_only)
  end

  def self.new(size : Int, *, read_only = false, & : Int32 -> T)
    Slice.__view(Array(T).new(size) { |index| yield index }, read_only)
  end

  def self.new(size : Int, value : T, *, read_only = false)
    Slice.__view(Array(T).new(size, value), read_only)
  end

  def self.empty : self
    Slice.__view(Array(T).new)
  end

  def self.additive_identity : self
    empty
  end

  def self.join(slices : Indexable(Slice)) : Slice
    joined = Array(typeof(Enumerable.element_type(Enumerable.element_type(slices)))).new
    slices.each { |slice| joined.concat(slice) }
    Slice.__view(joined)
  end

  def size : Int32
    @size
  end

  def read_only? : Bool
    @read_only
  end

  def unsafe_fetch(index : Int) : T
    @items.unsafe_fetch(@start &+ index.to_i!)
  end

  def unsafe_put(index : Int, value : T)
    __check_writable
    @items.unsafe_put(@start &+ index.to_i!, value)
  end

  def []?(start : Int, count : Int) : Slice(T)?
    raise ArgumentError.new("Negative count: #{count}") if count < 0
    span = Indexable.normalize_start_and_count(start, count, size)
    return unless span && span[1] == count
    Slice(T).new(items: @items, start: @start + span[0], size: span[1], read_only: @read_only)
  end

  def [](start : Int, count : Int) : Slice(T)
    self[start, count]? || raise IndexError.new
  end

  def []?(range : Range)
    span = Indexable.range_to_index_and_count(range, size)
    self[span[0], span[1]]? if span
  end

  def [](range : Range) : Slice(T)
    self[range]? || raise IndexError.new
  end

  def +(offset : Int) : Slice(T)
    raise IndexError.new if offset < 0 || offset > size
    self[offset, size - offset]
  end

  def +(other : Slice) : Slice
    Slice.__view(to_a + other.to_a)
  end

  def copy_from(source : self) : Nil
    __check_writable
    raise IndexError.new if source.size > size
    @items.__splice(@start, source.size, source.to_a)
  end

  def copy_to(target : self) : Nil
    target.copy_from(self)
  end

  def move_from(source : self) : Nil
    copy_from(source)
  end

  def move_to(target : self) : Nil
    target.copy_from(self)
  end

  def map(*, read_only = false, & : T -> _)
    Slice.__view(to_a.map { |element| yield element }, read_only)
  end

  def map_with_index(offset = 0, *, read_only = false, & : (T, Int32) -> _)
    Slice.__view(to_a.map_with_index(offset) { |element, index| yield element, index }, read_only)
  end

  {% for prefix in ["", "unstable_"] %}
    def {{prefix.id}}sort : self
      dup.sort!
    end

    def {{prefix.id}}sort(&block : T, T -> U) : self forall U
      dup.sort!(&block)
    end

    def {{prefix.id}}sort_by(& : T -> _) : self
      dup.sort_by! { |element| yield element }
    end
  {% end %}

  def ==(other : Slice) : Bool
    __same_elements?(other)
  end

  def <=>(other : Slice)
    __compare_elements(other)
  end

  def same?(other : self) : Bool
    other.__views?(@items, @start) && size == other.size
  end

  def dup
    Slice.__view(to_a)
  end

  def clone
    Slice.__view(to_a.clone)
  end

  def to_slice : self
    self
  end

  def to_a : Array(T)
    @items.__copy(@start, @size)
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def to_s(io : IO) : Nil
    __inspect_elements(io, T == UInt8 ? "Bytes[" : "Slice[", "]")
  end

  protected def __views?(items : Array(T), start : Int32) : Bool
    @items.same?(items) && @start == start
  end

  private def __check_writable : Nil
    raise "Can't write to read-only Slice" if @read_only
  end
end

module Loupe
  def self.slice_zero(type : Number.class)
    type.zero
  end

  def self.slice_zero(type : U.class) forall U
    {% raise "Can only use primitive integers and floats with Slice.new(size), not #{U}" %}
  end
end
