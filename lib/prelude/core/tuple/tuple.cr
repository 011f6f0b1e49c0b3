require "../indexable/indexable"
require "../object/comparable"

struct Tuple
  include Indexable(Union(*T))
  include Comparable(Tuple)

  def self.new(*args : *T)
    args.as(T)
  end

  def self.from(array : Array) : self
    types.from(array)
  end

  def from(array : Array)
    if size != array.size
      raise ArgumentError.new("Expected array of size #{size} but one of size #{array.size} was given.")
    end
    {% begin %}
      ::Tuple.new({% for index in 0...T.size %} self[{{index}}].cast(array[{{index}}]), {% end %})
    {% end %}
  end

  def self.types
    {% begin %}
      ::Tuple.new({% for index in 0...T.size %} self[{{index}}], {% end %})
    {% end %}
  end

  def self.[](index : Int)
    types[index]
  end

  def self.[]?(index : Int)
    types[index]?
  end

  def unsafe_fetch(index : Int)
    __at(index.to_i!)
  end

  def [](range : Range)
    {% raise "Tuple#[](Range) can only be called with range literals known at compile-time" %}
  end

  def at(index : Int)
    self[index]
  end

  def at(index : Int, &)
    fetch(index) { yield }
  end

  def first
    self[0]
  end

  def first?
    self[0]?
  end

  def last
    self[-1]
  end

  def last?
    self[-1]?
  end

  def each(& : Union(*T) ->) : Nil
    index = 0
    while index < size
      yield __at(index)
      index &+= 1
    end
  end

  def +(other : Tuple)
    {*self, *other}
  end

  def map(& : Union(*T) ->)
    {% begin %}
      ::Tuple.new({% for index in 0...T.size %} (yield self[{{index}}]), {% end %})
    {% end %}
  end

  def map_with_index(offset = 0, &)
    {% begin %}
      ::Tuple.new({% for index in 0...T.size %} (yield self[{{index}}], offset + {{index}}), {% end %})
    {% end %}
  end

  def reverse
    {% begin %}
      ::Tuple.new({% for index in 1..T.size %} self[{{T.size - index}}], {% end %})
    {% end %}
  end

  def clone
    {% begin %}
      ::Tuple.new({% for index in 0...T.size %} self[{{index}}].clone, {% end %})
    {% end %}
  end

  def to_static_array : StaticArray
    {% begin %}
      ::StaticArray(Union(*T), {{T.size}}).new { |index| __at(index) }
    {% end %}
  end

  def to_s(io : IO) : Nil
    Loupe.braced?(self[0]?) ? __inspect_elements(io, "{ ", " }") : __inspect_elements(io, "{", "}")
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end
end

module Loupe
  # Whether the value prints with a leading brace. After another brace it is set off, since two would open a macro.
  def self.braced?(value) : Bool
    value.is_a?(Tuple) || value.is_a?(NamedTuple) || value.is_a?(Hash)
  end
end
