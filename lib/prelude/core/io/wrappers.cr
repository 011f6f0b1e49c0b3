require "./io"

# An IO over others, which it closes with itself if `sync_close?`.
module Loupe::WrappingIO
  property? sync_close = false
  getter? closed = false

  def close : Nil
    return if @closed
    @closed = true
    close_wrapped if @sync_close
  end
end

# Reads no more than a given number of bytes.
class IO::Sized < IO
  include Loupe::WrappingIO

  property read_remaining : UInt64

  def initialize(@io : IO, read_size : Int, @sync_close = false)
    raise ArgumentError.new("Negative read_size") if read_size < 0
    @read_remaining = read_size.to_u64
  end

  def read(slice : Bytes) : Int32
    check_open
    count = @io.read(@read_remaining < slice.size ? slice[0, @read_remaining.to_i] : slice).to_i
    @read_remaining -= count
    count
  end

  def write(slice : Bytes) : NoReturn
    raise IO::Error.new("Can't write to IO::Sized")
  end

  private def close_wrapped
    @io.close
  end
end

# Reads up to a delimiter, which it consumes.
class IO::Delimited < IO
  include Loupe::WrappingIO

  getter read_delimiter : Bytes
  # Bytes that were read and may yet turn out to begin the delimiter.
  @held = [] of UInt8
  @finished = false

  def initialize(@io : IO, read_delimiter : String | Bytes, @sync_close : Bool = false)
    @read_delimiter = read_delimiter.to_slice
  end

  def read(slice : Bytes) : Int32
    check_open
    count = 0
    while count < slice.size && (byte = next_byte)
      slice[count] = byte
      count += 1
    end
    count
  end

  def write(slice : Bytes) : Nil
    raise IO::Error.new("Can't write to IO::Delimited")
  end

  private def next_byte : UInt8?
    while !@finished && @read_delimiter[0, @held.size].to_a == @held
      byte = @held.size == @read_delimiter.size ? @held.clear.first? : @io.read_byte
      byte ? (@held << byte) : (@finished = true)
    end
    @held.shift?
  end

  private def close_wrapped
    @io.close
  end
end

class IO::MultiWriter < IO
  include Loupe::WrappingIO

  @writers = [] of IO

  def initialize(writers : Array(IO), @sync_close = false)
    writers.each { |writer| @writers << writer }
  end

  def initialize(*writers : IO, @sync_close = false)
    writers.each { |writer| @writers << writer }
  end

  def __write(text : String) : Nil
    check_open
    @writers.each(&.__write(text))
  end

  def write(slice : Bytes) : Nil
    check_open
    @writers.each(&.write(slice))
  end

  def read(slice : Bytes) : NoReturn
    raise IO::Error.new("Can't read from IO::MultiWriter")
  end

  def flush : Nil
    @writers.each(&.flush)
  end

  private def close_wrapped
    @writers.each(&.close)
  end
end

# Reads from one IO and writes to another.
class IO::Stapled < IO
  include Loupe::WrappingIO

  def initialize(@reader : IO, @writer : IO, @sync_close : Bool = false)
  end

  def read(slice : Bytes) : Int32
    check_open
    @reader.read(slice).to_i
  end

  def peek : Bytes?
    check_open
    @reader.peek
  end

  def __write(text : String) : Nil
    check_open
    @writer.__write(text)
  end

  def write(slice : Bytes) : Nil
    check_open
    @writer.write(slice)
  end

  def flush : self
    check_open
    @writer.flush
    self
  end

  private def close_wrapped
    @reader.close
    @writer.close
  end
end

# Shows the bytes that pass through it.
class IO::Hexdump < IO
  def initialize(@io : IO, @output : IO = STDERR, @read = false, @write = false)
  end

  def read(slice : Bytes) : Int32
    count = @io.read(slice).to_i
    @output << slice[0, count].hexdump if @read
    count
  end

  def write(slice : Bytes) : Nil
    @io.write(slice)
    @output << slice.hexdump if @write
  end

  delegate peek, close, closed?, flush, tty?, to: @io
end
