module Enumerable(T)
  # Keys with a special meaning for `chunks` and `Iterator#chunk`.
  module Chunk
    struct Drop
    end

    struct Alone
    end
  end

  def group_by(& : T -> U) forall U
    groups = Hash(U, Array(T)).new
    each { |element| groups.put_if_absent(yield element) { Array(T).new } << element }
    groups
  end

  def index_by(& : T -> U) : Hash(U, T) forall U
    index = Hash(U, T).new
    each { |element| index[yield element] = element }
    index
  end

  def tally : Hash(T, Int32)
    counts = Hash(T, Int32).new
    each { |element| counts[element] = counts.fetch(element, 0) + 1 }
    counts
  end

  def tally(hash)
    tally_by(hash) { |element| element }
  end

  def tally_by(& : T -> U) : Hash(U, Int32) forall U
    tally_by(Hash(U, Int32).new) { |element| yield element }
  end

  def tally_by(hash, &)
    each do |element|
      key = yield element
      hash[key] = hash.fetch(key) { typeof(hash[key]).zero } + 1
    end
    hash
  end

  def chunks(&block : T -> U) forall U
    to_a.each.chunk(&block).to_a
  end

  def each_slice(count : Int, reuse = false, &)
    raise ArgumentError.new("Invalid slice size: #{count}") if count <= 0
    slice = Loupe.batch(reuse, T)
    each do |element|
      slice << element
      if slice.size == count
        yield slice
        slice = reuse ? slice.clear : Loupe.batch(reuse, T)
      end
    end
    yield slice if slice.size > 0
    nil
  end

  def in_slices_of(size : Int) : Array(Array(T))
    raise ArgumentError.new("Size must be positive") if size <= 0
    slices = Array(Array(T)).new
    each_slice(size) { |slice| slices << slice }
    slices
  end

  def in_groups_of(size : Int, filled_up_with : U = nil) forall U
    groups = Array(Array(T | U)).new
    in_groups_of(size, filled_up_with) { |group| groups << group }
    groups
  end

  def in_groups_of(size : Int, filled_up_with : U = nil, reuse = false, &) forall U
    raise ArgumentError.new("Size must be positive") if size <= 0
    group = Loupe.batch(reuse, Union(T, U))
    each do |element|
      group << element
      if group.size == size
        yield group
        group = reuse ? group.clear : Loupe.batch(reuse, Union(T, U))
      end
    end
    return if group.size == 0
    while group.size < size
      group << filled_up_with
    end
    yield group
    nil
  end

  def each_cons(count : Int, reuse = false, &)
    raise ArgumentError.new("Invalid cons size: #{count}") if count <= 0
    window = Loupe.batch(reuse, T)
    each do |element|
      window.shift if window.size == count
      window << element
      yield(reuse ? window : window.dup) if window.size == count
    end
    nil
  end

  def each_cons_pair(& : (T, T) ->) : Nil
    previous = Loupe::Unset
    each do |element|
      yield previous, element unless previous.is_a?(Loupe::Unset.class)
      previous = element
    end
  end
end

module Loupe
  # The empty collection that a method with a `reuse` parameter fills: a new array, or the one that it was given.
  def self.batch(reuse : Bool?, type : U.class) forall U
    Array(U).new
  end

  def self.batch(reuse, type)
    reuse.clear
    reuse
  end
end
