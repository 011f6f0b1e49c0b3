require "./stream"

class IO::FileDescriptor < IO
  include Loupe::StreamIO

  @stream : LoupeNative
  getter fd : Int32

  property? sync = false

  # Kept for programs that set them. The host buffers output and flushes it before every read and at exit.
  property? flush_on_newline = false
  property? read_buffering = true
  property? close_on_finalize = true
  property blocking = true
  property buffer_size = 32768

  def initialize(@fd : Int32)
    @stream = Loupe::Stream.standard(fd)
  end

  def __write(text : String) : Nil
    Loupe::Stream.write_text(@stream, text)
    Loupe::Stream.flush(@stream) if @sync
  end

  def flush : self
    Loupe::Stream.flush(@stream)
    self
  end

  def fsync(flush_metadata = true) : Nil
    flush
  end

  def tty? : Bool
    Loupe::Stream.terminal?(@stream)
  end

  def pos : Int64
    Loupe::Stream.position(@stream)
  end

  def seek(offset, whence : Seek = Seek::Set, &)
    previous = pos
    seek(offset, whence)
    begin
      yield
    ensure
      self.pos = previous
    end
  end

  def inspect(io : IO) : Nil
    io << "#<IO::FileDescriptor:" << (closed? ? "(closed)" : " fd=#{fd}") << ">"
  end
end

EOL = "\n"

STDIN  = IO::FileDescriptor.new(0)
STDOUT = IO::FileDescriptor.new(1)
STDERR = IO::FileDescriptor.new(2)
