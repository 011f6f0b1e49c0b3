require "../iterator/iterator"

struct Range(B, E)
  # Stops at the end without asking for its successor, which may not exist.
  # The last line never returns for an endless range, so the call's type has no Nil.
  def each(&) : Nil
    current = __first
    last = Loupe.range_limit(current, @end, @exclusive)
    while Loupe.in_range?(current, last, @exclusive)
      yield current
      break if Loupe.ends_range?(current, last)
      current = Loupe.next_in_range(current, last)
    end
    last.not_nil!
  end

  def each
    first = __first
    Loupe::RangeIterator(typeof(first), E).new(first, @end, @exclusive)
  end

  def reverse_each(&) : Nil
    current = __last
    first = @begin
    pending = !@exclusive && (first.nil? || !(current < first))
    while pending || first.nil? || first < current
      current = current.pred unless pending
      pending = false
      yield current
    end
    @begin.not_nil!
  end

  def reverse_each
    last = __last
    Loupe::ReverseRangeIterator(B, typeof(last)).new(@begin, last, @exclusive)
  end

  def cycle
    each.cycle
  end

  def step(by = 1, &) : Nil
    first = @begin
    raise ArgumentError.new("Can't step beginless range") if first.nil?
    Loupe.step_range(first, @end, @exclusive, by) { |element| yield element }
  end

  def step(by = 1) : Iterator
    first = @begin
    raise ArgumentError.new("Can't step beginless range") if first.nil?
    Loupe.step_range(first, @end, @exclusive, by)
  end

  private def __first
    first = @begin
    first.nil? ? raise(ArgumentError.new("Can't each beginless range")) : first
  end

  private def __last
    last = @end
    last.nil? ? raise(ArgumentError.new("Can't reverse_each endless range")) : last
  end
end

struct Int32
  # The sum may lie outside Int32, and is then fit only to be compared.
  @[Primitive("core.unchecked_add")]
  def __unchecked_add(other : Int32) : Int32
  end
end

module Loupe
  # The steps of `Range#each`. An Int32 counter may pass the type's limits unseen, so that loop needs one test.
  def self.range_limit(first : Int32, last : Int32, exclusive)
    exclusive ? last.__unchecked_add(-1) : last
  end

  def self.range_limit(first, last, exclusive)
    last
  end

  def self.in_range?(current : Int32, last : Int32, exclusive)
    current <= last
  end

  def self.in_range?(current, last, exclusive)
    last.nil? || current < last || (!exclusive && current == last)
  end

  def self.ends_range?(current : Int32, last : Int32)
    false
  end

  def self.ends_range?(current, last)
    current == last
  end

  def self.next_in_range(current : Int32, last : Int32)
    current.__unchecked_add(1)
  end

  def self.next_in_range(current, last)
    current.succ
  end

  def self.step_range(first : Steppable, last, exclusive, by, &) : Nil
    first.step(to: last, by: by, exclusive: exclusive) { |element| yield element }
  end

  def self.step_range(first, last, exclusive, by, &) : Nil
    Range.new(first, last, exclusive).each_step(by) { |element| yield element }
  end

  def self.step_range(first : Steppable, last, exclusive, by)
    first.step(to: last, by: by, exclusive: exclusive)
  end

  def self.step_range(first, last, exclusive, by)
    Range.new(first, last, exclusive).each.step(by)
  end

  class RangeIterator(B, E)
    include Iterator(B)

    def initialize(@current : B, @last : E, @exclusive : Bool)
      @done = false
    end

    def next
      return stop if @done
      current = @current
      last = @last
      if last.nil? || current < last
        @current = current.succ
        return current
      end
      @done = true
      !@exclusive && current == last ? current : stop
    end
  end

  class ReverseRangeIterator(B, E)
    include Iterator(E)

    @pending : Bool

    def initialize(@first : B, @current : E, exclusive : Bool)
      @pending = !exclusive
    end

    def next
      first = @first
      if @pending
        @pending = false
        first.nil? || !(@current < first) ? @current : stop
      else
        first.nil? || first < @current ? (@current = @current.pred) : stop
      end
    end
  end
end
