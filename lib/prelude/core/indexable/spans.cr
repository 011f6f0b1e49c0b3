# A span is a start and a count that lie within a collection.
module Indexable(T)
  def self.normalize_start_and_count(start, count, collection_size)
    raise ArgumentError.new("Negative count: #{count}") if count < 0
    total = collection_size.to_i
    return if start > total || start < -total
    from = start < 0 ? start.to_i + total : start.to_i
    {from, count < total - from ? count.to_i : total - from}
  end

  def self.normalize_start_and_count(start, count, collection_size, &)
    Indexable.normalize_start_and_count(start, count, collection_size) || yield
  end

  # The start may lie past the end, and the count may reach past it.
  def self.range_to_index_and_count(range, collection_size)
    total = collection_size.to_i
    from = Loupe.range_bound(range.begin, total) || 0
    return if from < 0
    last = Loupe.range_bound(range.end, total)
    count = last ? last.to_i64 - from + (range.excludes_end? ? 0 : 1) : total.to_i64 - from
    {from, count < 0 ? 0 : (count > 2147483647 ? 2147483647 : count.to_i)}
  end

  private def __span?(range : Range)
    span = Indexable.range_to_index_and_count(range, size)
    Indexable.normalize_start_and_count(span[0], span[1], size) if span
  end

  private def __span(range : Range)
    __span?(range) || raise IndexError.new
  end

  private def __span(start : Int, count : Int)
    Indexable.normalize_start_and_count(start, count, size) || raise IndexError.new
  end
end

module Loupe
  def self.range_bound(bound : Nil, total : Int32) : Nil
  end

  def self.range_bound(bound : Int, total : Int32) : Int32
    return 2147483647 if bound > 2147483647
    return -1 if bound < -total
    bound < 0 ? bound.to_i + total : bound.to_i
  end
end
