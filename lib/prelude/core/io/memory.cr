require "./stream"

class IO::Memory < IO
  include Loupe::StreamIO

  @stream : LoupeNative

  def initialize(capacity : Int = 64)
    raise ArgumentError.new("Negative capacity") if capacity < 0
    @stream = Loupe::Stream.growing
  end

  def initialize(string : String)
    @stream = Loupe::Stream.over_text(string)
  end

  def initialize(slice : Bytes, writable = true)
    mirror = ->(index : Int32, byte : UInt8) { slice[index] = byte }
    @stream = Loupe::Stream.over_bytes(slice.to_a, writable && !slice.read_only?, mirror)
  end

  def self.new(slice : Bytes, *, writeable : Bool) : self
    new(slice, writeable)
  end

  def size : Int32
    Loupe::Stream.size(@stream).to_i
  end

  def bytesize : Int32
    size
  end

  def empty? : Bool
    size == 0
  end

  def pos : Int32
    Loupe::Stream.position(@stream).to_i
  end

  def clear : Nil
    Loupe::Stream.truncate(@stream, 0)
  end

  def to_slice : Bytes
    Slice.__view(Loupe::Stream.contents(@stream))
  end

  def to_s : String
    Loupe::Stream.text(@stream)
  end

  def to_s(io : IO) : Nil
    io << to_s
  end
end
