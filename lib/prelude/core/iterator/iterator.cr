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
    Loupe::EmptyIterator(T).new
  end

  def self.of(element : T)
    Loupe::CallIterator(T, T).new(->{ element })
  end

  def self.of(&block : -> T)
    Loupe::CallIterator(T, typeof(Loupe.excluding(block.call, Stop))).new(block)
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
end

module Loupe
  class EmptyIterator(T)
    include Iterator(T)

    def next
      stop
    end
  end

  class CallIterator(Result, T)
    include Iterator(T)

    def initialize(@produce : -> Result)
    end

    def next
      @produce.call
    end
  end
end
