require "../enumerable/enumerable"

# A lazy sequence, built on `next`, which gives `stop` when there are no more elements.
module Iterator(T)
  include Enumerable(T)

  class Stop
    INSTANCE = new
  end

  # For iterators that keep another one in `@iterator`.
  module IteratorWrapper
    # The wrapped iterator's next element; at its end, the calling method returns `stop`.
    macro wrapped_next
      %element = @iterator.next
      return stop if %element.is_a?(::Iterator::Stop)
      %element
    end
  end

  abstract def next

  def stop
    Stop::INSTANCE
  end

  def self.stop
    Stop::INSTANCE
  end

  def self.empty
    Loupe::CallIterator(T).new { Stop::INSTANCE }
  end

  def self.of(element : T)
    Loupe::CallIterator(T).new { element }
  end

  def self.of(&block : -> T)
    Loupe::CallIterator(typeof(Loupe.excluding(block.call, Stop))).new { block.call }
  end

  def each
    self
  end

  def each(& : T ->) : Nil
    while true
      element = self.next
      break if element.is_a?(Stop)
      yield element
    end
  end

  # What an adapter keeps of its source. Were the source's type a part of its own, calling `map` on a variable of
  # type `Iterator(T)` would make new cases of that type without end.
  def __pull
    source = self
    Proc(T | Stop).new { source.next }
  end
end

module Loupe
  class CallIterator(T)
    include Iterator(T)

    def initialize(&@produce : -> T | Iterator::Stop)
    end

    def next
      @produce.call
    end
  end
end
