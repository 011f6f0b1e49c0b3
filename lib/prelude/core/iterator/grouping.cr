require "./iterator"

module Iterator(T)
  def slice(n : Int, reuse = false)
    raise ArgumentError.new("Invalid slice size: #{n}") if n <= 0
    Loupe::SliceIterator(T).new(__pull, n.to_i, reuse)
  end

  def each_slice(n, reuse = false)
    slice(n, reuse)
  end

  def in_groups_of(size : Int, filled_up_with = nil, reuse = false)
    raise ArgumentError.new("Size must be positive") if size <= 0
    source = __pull
    Loupe::CallIterator(Union(T, typeof(filled_up_with))).new { source.call }.slice(size, reuse).map do |group|
      (size - group.size).times { group << filled_up_with }
      group
    end
  end

  def cons(n : Int, reuse = false)
    raise ArgumentError.new("Invalid cons size: #{n}") if n <= 0
    window = Loupe.batch(reuse, T)
    Loupe::WindowIterator(T, typeof(window)).new(__pull, n.to_i, window, reuse ? true : false)
  end

  def cons_pair : Iterator({T, T})
    cons(2, true).map { |pair| {pair[0], pair[1]} }
  end

  def slice_when(reuse : Bool | Array(T) = false, &block : T, T -> B) forall B
    Loupe::RunIterator(T).new(__pull, reuse) { |left, right| block.call(left, right) ? true : false }
  end

  def chunk_while(reuse : Bool | Array(T) = false, &block : T, T -> B) forall B
    slice_when(reuse) { |left, right| !block.call(left, right) }
  end

  def slice_before(reuse : Bool | Array(T) = false, &block : T -> B) forall B
    slice_when(reuse) { |_, right| block.call(right) }
  end

  def slice_before(pattern, reuse : Bool | Array(T) = false)
    slice_before(reuse) { |element| pattern === element }
  end

  def slice_after(reuse : Bool | Array(T) = false, &block : T -> B) forall B
    Loupe::SliceAfterIterator(T, B).new(__pull, block, reuse)
  end

  def slice_after(pattern, reuse : Bool | Array(T) = false)
    slice_after(reuse) { |element| pattern === element }
  end

  def chunk(reuse = false, &block : T -> U) forall U
    Loupe::ChunkIterator(T, U).new(__pull, block, reuse)
  end
end

module Loupe
  class SliceIterator(T)
    include Iterator(Array(T))

    @shared : Array(T)?

    def initialize(@source : Proc(T | Iterator::Stop), @width : Int32, reuse)
      @shared = reuse ? Loupe.batch(reuse, T) : nil
    end

    def next
      slice = Loupe.refill(@shared, T)
      while slice.size < @width
        element = @source.call
        break if element.is_a?(Iterator::Stop)
        slice << element
      end
      slice.empty? ? stop : slice
    end
  end

  class WindowIterator(T, Window)
    include Iterator(Window)

    def initialize(@source : Proc(T | Iterator::Stop), @width : Int32, @window : Window, @reuse : Bool)
    end

    def next
      while true
        element = @source.call
        return stop if element.is_a?(Iterator::Stop)
        @window.shift if @window.size == @width
        @window << element
        return @reuse ? @window : @window.dup if @window.size == @width
      end
    end
  end

  # Cuts between neighbours. It has read one element past each run, and keeps that for the next.
  class RunIterator(T)
    include Iterator(Array(T))

    @shared : Array(T)?

    def initialize(@source : Proc(T | Iterator::Stop), reuse, &@cuts : T, T -> Bool)
      @shared = reuse ? Loupe.batch(reuse, T) : nil
      @ahead = Array(T).new
    end

    def next
      run = Loupe.refill(@shared, T).concat(@ahead)
      @ahead.clear
      while @ahead.empty?
        element = @source.call
        break if element.is_a?(Iterator::Stop)
        (!run.empty? && @cuts.call(run.last, element) ? @ahead : run) << element
      end
      run.empty? ? stop : run
    end
  end

  class SliceAfterIterator(T, B)
    include Iterator(Array(T))

    @shared : Array(T)?

    def initialize(@source : Proc(T | Iterator::Stop), @ends : T -> B, reuse)
      @shared = reuse ? Loupe.batch(reuse, T) : nil
    end

    def next
      slice = Loupe.refill(@shared, T)
      while true
        element = @source.call
        break if element.is_a?(Iterator::Stop)
        slice << element
        break if @ends.call(element)
      end
      slice.empty? ? stop : slice
    end
  end

  class ChunkIterator(T, Key)
    include Iterator({Key, Array(T)})

    @shared : Array(T)?
    @ahead : {Key, T}?

    def initialize(@source : Proc(T | Iterator::Stop), @classify : T -> Key, reuse)
      @shared = reuse ? Loupe.batch(reuse, T) : nil
    end

    def next
      until opening = @ahead
        return stop unless read_ahead
      end
      key = opening[0]
      chunk = Loupe.refill(@shared, T) << opening[1]
      while read_ahead && (following = @ahead) && following[0] == key && !key.is_a?(Enumerable::Chunk::Alone.class)
        chunk << following[1]
      end
      {key, chunk}
    end

    # False at the end of the source. A dropped element leaves nothing ahead, and so ends the chunk before it.
    private def read_ahead : Bool
      @ahead = nil
      element = @source.call
      return false if element.is_a?(Iterator::Stop)
      key = @classify.call(element)
      @ahead = {key, element} unless key.is_a?(Enumerable::Chunk::Drop.class)
      true
    end
  end
end
