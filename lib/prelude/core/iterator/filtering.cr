require "./iterator"

module Iterator(T)
  def select(&func : T -> U) forall U
    Loupe::FilterIterator(typeof(self), T, U).new(self, func, true)
  end

  def select(type : U.class) forall U
    Loupe::TypeFilterIterator(typeof(self), U).new(self)
  end

  def select(pattern)
    self.select { |element| pattern === element }
  end

  def reject(&func : T -> U) forall U
    Loupe::FilterIterator(typeof(self), T, U).new(self, func, false)
  end

  def reject(type : U.class) forall U
    Loupe::TypeRejectIterator(typeof(self), U, typeof(Loupe.excluding(Loupe.instance_of(T), type))).new(self)
  end

  def reject(pattern)
    reject { |element| pattern === element }
  end

  def uniq
    uniq { |element| element }
  end

  def uniq(&func : T -> U) forall U
    seen = Set(U).new
    self.select { |element| seen.add?(func.call(element)) }
  end

  def skip(n : Int)
    raise ArgumentError.new("Attempted to skip negative size: #{n}") if n < 0
    Loupe::StrideIterator(typeof(self), T).new(self, n.to_i64, 0_i64)
  end

  def step(n : Int)
    raise ArgumentError.new("n must be greater or equal 1") if n < 1
    Loupe::StrideIterator(typeof(self), T).new(self, 0_i64, n.to_i64 - 1)
  end

  def skip_while(&func : T -> U) forall U
    skipping = true
    reject { |element| skipping = skipping && (func.call(element) ? true : false) }
  end

  def first(n : Int)
    raise ArgumentError.new("Attempted to take negative size: #{n}") if n < 0
    Loupe::FirstIterator(typeof(self), T).new(self, n.to_i64)
  end

  def take_while(&func : T -> U) forall U
    Loupe::TakeWhileIterator(typeof(self), T, U).new(self, func)
  end
end

module Loupe
  class FilterIterator(I, T, U)
    include Iterator(T)

    def initialize(@source : I, @test : T -> U, @wanted : Bool)
    end

    def next
      while true
        element = @source.next
        return stop if element.is_a?(Iterator::Stop)
        return element if @test.call(element) ? @wanted : !@wanted
      end
    end
  end

  class TypeFilterIterator(I, T)
    include Iterator(T)

    def initialize(@source : I)
    end

    def next
      while true
        element = @source.next
        return stop if element.is_a?(Iterator::Stop)
        return element if element.is_a?(T)
      end
    end
  end

  class TypeRejectIterator(I, Unwanted, T)
    include Iterator(T)

    def initialize(@source : I)
    end

    def next
      while true
        element = @source.next
        return stop if element.is_a?(Iterator::Stop)
        return element unless element.is_a?(Unwanted)
      end
    end
  end

  # Drops `wait` elements before the first that it gives, and `gap` before each later one.
  class StrideIterator(I, T)
    include Iterator(T)

    def initialize(@source : I, @wait : Int64, @gap : Int64)
    end

    def next
      while @wait > 0
        return stop if @source.next.is_a?(Iterator::Stop)
        @wait -= 1
      end
      @wait = @gap
      @source.next
    end
  end

  class FirstIterator(I, T)
    include Iterator(T)

    def initialize(@source : I, @remaining : Int64)
    end

    def next
      return stop if @remaining == 0
      @remaining -= 1
      @source.next
    end
  end

  class TakeWhileIterator(I, T, U)
    include Iterator(T)

    def initialize(@source : I, @test : T -> U)
      @done = false
    end

    def next
      return stop if @done
      element = @source.next
      return element if !element.is_a?(Iterator::Stop) && @test.call(element)
      @done = true
      stop
    end
  end
end
