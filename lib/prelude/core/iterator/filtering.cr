require "./iterator"

module Iterator(T)
  def select(&func : T -> U) forall U
    Loupe::FilterIterator(T, U).new(__pull, func, true)
  end

  def select(type : U.class) forall U
    self.select { |element| element.is_a?(U) }.map { |element| Loupe.narrowed(element, U) }
  end

  def select(pattern)
    self.select { |element| pattern === element }
  end

  def reject(&func : T -> U) forall U
    Loupe::FilterIterator(T, U).new(__pull, func, false)
  end

  def reject(type : U.class) forall U
    reject { |element| element.is_a?(U) }.map { |element| Loupe.excluding(element, U) }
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
    Loupe::StrideIterator(T).new(__pull, n.to_i64, 0_i64)
  end

  def step(n : Int)
    raise ArgumentError.new("n must be greater or equal 1") if n < 1
    Loupe::StrideIterator(T).new(__pull, 0_i64, n.to_i64 - 1)
  end

  def skip_while(&func : T -> U) forall U
    skipping = true
    reject { |element| skipping = skipping && (func.call(element) ? true : false) }
  end

  def first(n : Int)
    raise ArgumentError.new("Attempted to take negative size: #{n}") if n < 0
    Loupe::FirstIterator(T).new(__pull, n.to_i64)
  end

  def take_while(&func : T -> U) forall U
    Loupe::TakeWhileIterator(T, U).new(__pull, func)
  end
end

module Loupe
  class FilterIterator(T, U)
    include Iterator(T)

    def initialize(@source : Proc(T | Iterator::Stop), @test : T -> U, @wanted : Bool)
    end

    def next
      while true
        element = @source.call
        return stop if element.is_a?(Iterator::Stop)
        return element if @test.call(element) ? @wanted : !@wanted
      end
    end
  end

  # Drops `wait` elements before the first that it gives, and `gap` before each later one.
  class StrideIterator(T)
    include Iterator(T)

    def initialize(@source : Proc(T | Iterator::Stop), @wait : Int64, @gap : Int64)
    end

    def next
      while @wait > 0
        return stop if @source.call.is_a?(Iterator::Stop)
        @wait -= 1
      end
      @wait = @gap
      @source.call
    end
  end

  class FirstIterator(T)
    include Iterator(T)

    def initialize(@source : Proc(T | Iterator::Stop), @remaining : Int64)
    end

    def next
      return stop if @remaining == 0
      @remaining -= 1
      @source.call
    end
  end

  class TakeWhileIterator(T, U)
    include Iterator(T)

    def initialize(@source : Proc(T | Iterator::Stop), @test : T -> U)
      @done = false
    end

    def next
      return stop if @done
      element = @source.call
      return element if !element.is_a?(Iterator::Stop) && @test.call(element)
      @done = true
      stop
    end
  end
end
