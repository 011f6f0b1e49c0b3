require "./iterator"

module Iterator(T)
  def chain(other : Iterator(U)) forall U
    front = __pull
    back = other.__pull
    in_front = true
    Loupe::CallIterator(T | U).new do
      element = in_front ? front.call : Stop::INSTANCE
      in_front = !element.is_a?(Stop)
      in_front ? element : back.call
    end
  end

  def self.chain(iters : Iterator | Iterable)
    iters.each.flat_map { |iterator| iterator }
  end

  def cycle
    Loupe::CycleIterator(T).new(__pull, nil)
  end

  def cycle(n : Int)
    Loupe::CycleIterator(T).new(__pull, n.to_i64)
  end

  def zip(*others : Iterator) : Iterator
    sources = {__pull, *Loupe.pulls_of(*others)}
    Loupe::CallIterator(typeof(Loupe.excluding(Loupe.next_row(*sources), Stop))).new { Loupe.next_row(*sources) }
  end

  def flat_map(&func : T -> U) forall U
    Loupe::ConcatIterator(U, typeof(Loupe.part_of(Loupe.instance_of(U)))).new(map(&func).__pull)
  end

  def flatten
    Loupe::FlattenIterator(typeof(Loupe.leaf_of(self))).new(self)
  end
end

module Loupe
  # Remembers the first round and replays it. With no number of rounds it ends only if the source is empty.
  class CycleIterator(T)
    include Iterator(T)

    def initialize(@source : Proc(T | Iterator::Stop), @rounds : Int64?)
      @seen = Array(T).new
      @round = 0_i64
      @index = 0
    end

    def next
      if @round == 0 && !finished?
        element = @source.call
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

  def self.pulls_of(iterator)
    {iterator.__pull}
  end

  def self.pulls_of(iterator, following, *rest)
    {iterator.__pull, *pulls_of(following, *rest)}
  end

  def self.next_row(source)
    element = source.call
    element.is_a?(Iterator::Stop) ? element : {element}
  end

  def self.next_row(source, following, *rest)
    element = source.call
    return element if element.is_a?(Iterator::Stop)
    others = Loupe.next_row(following, *rest)
    others.is_a?(Iterator::Stop) ? others : {element, *others}
  end

  # Runs through each array or iterator that its source gives, and passes anything else on.
  class ConcatIterator(Part, T)
    include Iterator(T)

    @current : Proc(T | Iterator::Stop)?

    def initialize(@source : Proc(Part | Iterator::Stop))
    end

    def next
      while true
        element = (current = @current) ? current.call : stop
        return element unless element.is_a?(Iterator::Stop)
        @current = nil
        part = @source.call
        return part unless part.is_a?(Array) || part.is_a?(Iterator)
        open(part.each)
      end
    end

    private def open(iterator) : Nil
      @current = Proc(T | Iterator::Stop).new { iterator.next }
    end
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
