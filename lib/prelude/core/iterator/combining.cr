require "./iterator"

module Iterator(T)
  def chain(other : Iterator(U)) forall U
    Loupe::ChainIterator(typeof(self), typeof(other), T | U).new(self, other)
  end

  def self.chain(iters : Iterator | Iterable)
    iters.each.flat_map { |iterator| iterator }
  end

  def cycle
    Loupe::CycleIterator(typeof(self), T).new(self, nil)
  end

  def cycle(n : Int)
    Loupe::CycleIterator(typeof(self), T).new(self, n.to_i64)
  end

  def zip(*others : Iterator) : Iterator
    sources = {self, *others}
    Loupe::ZipIterator(typeof(sources), typeof(Loupe.excluding(Loupe.next_row(*sources), Stop))).new(sources)
  end

  def flat_map(&func : T -> U) forall U
    parts = map(&func).map { |result| Loupe.parts_of(result) }
    Loupe::ConcatIterator(typeof(parts), typeof(Enumerable.element_type(parts)), typeof(Loupe.part_of(Loupe.instance_of(U))))
      .new(parts)
  end

  def flatten
    Loupe::FlattenIterator(typeof(Loupe.leaf_of(self))).new(self)
  end
end

module Loupe
  class ChainIterator(A, B, T)
    include Iterator(T)

    def initialize(@front : A, @back : B)
      @in_front = true
    end

    def next
      if @in_front
        element = @front.next
        return element unless element.is_a?(Iterator::Stop)
        @in_front = false
      end
      @back.next
    end
  end

  # Remembers the first round and replays it. With no number of rounds it ends only if the source is empty.
  class CycleIterator(I, T)
    include Iterator(T)

    def initialize(@source : I, @rounds : Int64?)
      @seen = Array(T).new
      @round = 0_i64
      @index = 0
    end

    def next
      if @round == 0 && !finished?
        element = @source.next
        unless element.is_a?(Iterator::Stop)
          @seen << element
          return element
        end
        @round += 1
      elsif @index == @seen.size
        @round += 1
        @index = 0
      end
      finished? || @seen.empty? ? stop : @seen[(@index += 1) - 1]
    end

    private def finished? : Bool
      rounds = @rounds
      rounds ? @round >= rounds : false
    end
  end

  class ZipIterator(Sources, Row)
    include Iterator(Row)

    def initialize(@sources : Sources)
    end

    def next
      Loupe.next_row(*@sources)
    end
  end

  def self.next_row(source)
    element = source.next
    element.is_a?(Iterator::Stop) ? element : {element}
  end

  def self.next_row(source, following, *rest)
    element = source.next
    return element if element.is_a?(Iterator::Stop)
    others = Loupe.next_row(following, *rest)
    others.is_a?(Iterator::Stop) ? others : {element, *others}
  end

  # Runs through each of the iterators that its source gives.
  class ConcatIterator(I, Part, T)
    include Iterator(T)

    @part : Part?

    def initialize(@source : I)
    end

    def next
      while true
        if part = @part
          element = part.next
          @part = part
          return element unless element.is_a?(Iterator::Stop)
        end
        following = @source.next
        return stop if following.is_a?(Iterator::Stop)
        @part = following
      end
    end
  end

  def self.parts_of(result)
    result.is_a?(Array) || result.is_a?(Iterator) ? result.each : [result].each
  end

  # Keeps one puller for each open level of nesting. A puller gives a leaf, `stop`, or Unset after opening a level.
  class FlattenIterator(T)
    include Iterator(T)

    def initialize(source)
      @levels = Array(Proc(T | Iterator::Stop | Unset.class)).new
      visit(source)
    end

    def next
      while level = @levels.last?
        element = level.call
        if element.is_a?(Iterator::Stop)
          @levels.pop
        elsif !element.is_a?(Unset.class)
          return element
        end
      end
      stop
    end

    private def visit(value) : T | Iterator::Stop | Unset.class
      value.is_a?(Array) || value.is_a?(Iterator) ? open(value.each) : value
    end

    private def open(iterator) : Unset.class
      @levels << Proc(T | Iterator::Stop | Unset.class).new { visit(iterator.next) }
      Unset
    end
  end
end
