# A program has one thread, so every operation is atomic and orderings change nothing.
struct Atomic(T)
  enum Ordering
    Relaxed                = 2
    Acquire                = 4
    Release                = 5
    AcquireRelease         = 6
    SequentiallyConsistent = 7
  end

  def initialize(@value : T)
  end

  def get(ordering : Ordering = :sequentially_consistent) : T
    @value
  end

  def set(value : T, ordering : Ordering = :sequentially_consistent) : T
    @value = value
  end

  def lazy_get : T
    @value
  end

  def lazy_set(value : T) : T
    @value = value
  end

  def swap(value : T, ordering : Ordering = :sequentially_consistent) : T
    previous = @value
    @value = value
    previous
  end

  {% for name, operator in {add: "&+", sub: "&-", and: "&", or: "|", xor: "^"} %}
    def {{ name }}(value : T, ordering : Ordering = :sequentially_consistent) : T
      swap(@value {{ operator.id }} value)
    end
  {% end %}

  def nand(value : T, ordering : Ordering = :sequentially_consistent) : T
    swap(~(@value & value))
  end

  def max(value : T, ordering : Ordering = :sequentially_consistent) : T
    swap(value > @value ? value : @value)
  end

  def min(value : T, ordering : Ordering = :sequentially_consistent) : T
    swap(value < @value ? value : @value)
  end

  def compare_and_set(cmp : T, new : T) : {T, Bool}
    previous = @value
    matches = previous.is_a?(Reference) && cmp.is_a?(Reference) ? previous.same?(cmp) : previous == cmp
    @value = new if matches
    {previous, matches}
  end

  def compare_and_set(cmp : T, new : T, success_ordering : Ordering, failure_ordering : Ordering) : {T, Bool}
    compare_and_set(cmp, new)
  end
end

struct Atomic::Flag
  @raised = false

  def test_and_set : Bool
    !@raised && (@raised = true)
  end

  def clear : Nil
    @raised = false
  end
end
