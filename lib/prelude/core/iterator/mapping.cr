require "./iterator"

module Iterator(T)
  def map(&func : T -> U) forall U
    Loupe::MapIterator(T, U).new(__pull, func)
  end

  def compact_map(&func : T -> U) forall U
    map(&func).reject(Nil)
  end

  def tap(&block : T ->)
    map do |element|
      block.call(element)
      element
    end
  end

  def with_index(offset : Int = 0)
    Loupe::NumberedIterator(T, typeof(offset)).new(__pull, offset)
  end

  def with_index(offset : Int = 0, &)
    each_with_index(offset) { |element, index| yield element, index }
  end

  def with_object(obj)
    map { |element| {element, obj} }
  end

  def with_object(obj, &)
    each_with_object(obj) { |element, object| yield element, object }
  end

  def accumulate
    accumulate { |total, element| total + element }
  end

  def accumulate(initial : U) forall U
    accumulate(initial) { |total, element| total + element }
  end

  def accumulate(&block : T, T -> T)
    Loupe::RunningIterator(T, T).new(__pull, block, Loupe::Unset)
  end

  def accumulate(initial : U, &block : U, T -> U) forall U
    (Array(U).new << initial).each.chain(Loupe::RunningIterator(T, U).new(__pull, block, initial))
  end
end

module Loupe
  class MapIterator(T, U)
    include Iterator(U)

    def initialize(@source : Proc(T | Iterator::Stop), @transform : T -> U)
    end

    def next
      element = @source.call
      element.is_a?(Iterator::Stop) ? stop : @transform.call(element)
    end
  end

  class NumberedIterator(T, N)
    include Iterator({T, N})

    def initialize(@source : Proc(T | Iterator::Stop), @index : N)
    end

    def next
      element = @source.call
      return stop if element.is_a?(Iterator::Stop)
      index = @index
      @index += 1
      {element, index}
    end
  end

  # Gives the total after each element. With no total to begin with, the first element is the first total.
  class RunningIterator(T, U)
    include Iterator(U)

    def initialize(@source : Proc(T | Iterator::Stop), @combine : Proc(U, T, U), @total : U | Unset.class)
    end

    def next
      element = @source.call
      return stop if element.is_a?(Iterator::Stop)
      total = @total
      @total = total.is_a?(Unset.class) ? Loupe.narrowed(element, U) : @combine.call(total, element)
    end
  end

  # The value as one of that type, where the caller knows better than the value's static type.
  def self.narrowed(value, type : U.class) forall U
    value.is_a?(U) ? value : raise(TypeCastError.new)
  end
end
