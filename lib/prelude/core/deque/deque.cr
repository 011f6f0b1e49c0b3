require "../indexable/mutable"

# A ring over an array whose size is zero or a power of two, so that a mask wraps a position.
class Deque(T)
  include Indexable::Mutable(T)

  @ring = Array(T).new
  @head = 0
  @size = 0

  def initialize
  end

  def initialize(initial_capacity : Int)
    raise ArgumentError.new("Negative deque capacity: #{initial_capacity}") if initial_capacity < 0
  end

  def initialize(size : Int, value : T)
    raise ArgumentError.new("Negative deque size: #{size}") if size < 0
    @ring.__check_size(size)
    size.times { push(value) }
  end

  def self.new(size : Int, & : Int32 -> T)
    raise ArgumentError.new("Negative deque size: #{size}") if size < 0
    deque = Deque(T).new
    size.to_i.times { |index| deque.push(yield index) }
    deque
  end

  def self.new(array : Array(T))
    Deque(T).new.concat(array)
  end

  def self.additive_identity : self
    new
  end

  def size : Int32
    @size
  end

  def unsafe_fetch(index : Int) : T
    @ring.unsafe_fetch(__slot(index.to_i!))
  end

  def unsafe_put(index : Int, value : T)
    @ring.unsafe_put(__slot(index.to_i!), value)
  end

  def <<(value : T)
    push(value)
  end

  def push(value : T)
    __widen if @size == @ring.size
    @ring.unsafe_put(__slot(@size), value)
    @size &+= 1
    self
  end

  def unshift(value : T) : self
    __widen if @size == @ring.size
    @head = __slot(-1)
    @ring.unsafe_put(@head, value)
    @size &+= 1
    self
  end

  def pop(&)
    return yield if @size == 0
    @size &-= 1
    @ring.unsafe_fetch(__slot(@size))
  end

  def shift(&)
    return yield if @size == 0
    removed = @ring.unsafe_fetch(@head)
    @head = __slot(1)
    @size &-= 1
    removed
  end

  {% for name in %w[pop shift] %}
    def {{name.id}} : T
      {{name.id}} { raise IndexError.new }
    end

    def {{name.id}}? : T?
      {{name.id}} { nil }
    end

    def {{name.id}}(n : Int) : Nil
      raise ArgumentError.new("Can't {{name.id}} negative count") if n < 0
      n.times { {{name.id}} { return } }
    end
  {% end %}

  def clear
    @ring.clear
    @head = 0
    @size = 0
    self
  end

  def ==(other : Deque)
    __same_elements?(other)
  end

  def +(other : Deque(U)) forall U
    Deque(T | U).new.concat(self).concat(other)
  end

  def dup
    Deque(T).new.concat(self)
  end

  def clone
    copy = Deque(T).new
    exec_recursive_clone(copy) { each { |element| copy << element.clone } }
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def to_s(io : IO) : Nil
    io << "Deque{...}" unless exec_recursive(:inspect) { __inspect_elements(io, "Deque{", "}") }
  end

  private def __slot(index : Int32) : Int32
    (@head &+ index) & (@ring.size &- 1)
  end

  # Doubles a full ring. The elements that had wrapped around move up behind the others.
  private def __widen : Nil
    @ring.__grow_blank(@size == 0 ? 4 : @size)
    @head.times { |slot| @ring.unsafe_put(@size + slot, @ring.unsafe_fetch(slot)) }
  end
end
