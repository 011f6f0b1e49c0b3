require "./io"

module Loupe::Stream
  @[Primitive("stream.standard")]
  def self.standard(descriptor : Int32) : LoupeNative; end

  @[Primitive("stream.growing")]
  def self.growing : LoupeNative; end

  @[Primitive("stream.over_text")]
  def self.over_text(text : String) : LoupeNative; end

  @[Primitive("stream.over_bytes")]
  def self.over_bytes(bytes : Array(UInt8), writable : Bool, mirror : Proc(Int32, UInt8, UInt8)) : LoupeNative; end

  @[Primitive("stream.write_text")]
  def self.write_text(stream : LoupeNative, text : String) : Nil; end

  @[Primitive("stream.write_bytes")]
  def self.write_bytes(stream : LoupeNative, bytes : Array(UInt8)) : Nil; end

  @[Primitive("stream.write_byte")]
  def self.write_byte(stream : LoupeNative, byte : UInt8) : Nil; end

  @[Primitive("stream.read")]
  def self.read(stream : LoupeNative, limit : Int32) : Array(UInt8); end

  @[Primitive("stream.peek")]
  def self.peek(stream : LoupeNative) : Array(UInt8); end

  @[Primitive("stream.at_end")]
  def self.at_end?(stream : LoupeNative) : Bool; end

  # Gives -1 at the end.
  @[Primitive("stream.read_byte")]
  def self.read_byte(stream : LoupeNative) : Int32; end

  @[Primitive("stream.read_rest")]
  def self.read_rest(stream : LoupeNative) : String; end

  @[Primitive("stream.read_line")]
  def self.read_line(stream : LoupeNative, delimiter : String, limit : Int32, chomp : Bool) : String?; end

  @[Primitive("stream.position")]
  def self.position(stream : LoupeNative) : Int64; end

  @[Primitive("stream.seek")]
  def self.seek(stream : LoupeNative, position : Int) : Nil; end

  @[Primitive("stream.size")]
  def self.size(stream : LoupeNative) : Int64; end

  @[Primitive("stream.truncate")]
  def self.truncate(stream : LoupeNative, size : Int) : Nil; end

  @[Primitive("stream.flush")]
  def self.flush(stream : LoupeNative) : Nil; end

  @[Primitive("stream.close")]
  def self.close(stream : LoupeNative) : Nil; end

  @[Primitive("stream.closed")]
  def self.closed?(stream : LoupeNative) : Bool; end

  @[Primitive("stream.terminal")]
  def self.terminal?(stream : LoupeNative) : Bool; end

  @[Primitive("stream.text")]
  def self.text(stream : LoupeNative) : String; end

  @[Primitive("stream.contents")]
  def self.contents(stream : LoupeNative) : Array(UInt8); end

  @[Primitive("stream.set_encoding")]
  def self.set_encoding(stream : LoupeNative, name : String, skip_invalid : Bool) : Nil; end
end

# The methods that IO::Memory and IO::FileDescriptor share. Both keep their state in `@stream`.
module Loupe::StreamIO
  @encoding : String?

  def __write(text : String) : Nil
    Stream.write_text(@stream, text)
  end

  def write(slice : Bytes) : Nil
    Stream.write_bytes(@stream, slice.to_a)
  end

  def write_byte(byte : UInt8) : Nil
    Stream.write_byte(@stream, byte)
  end

  def write_string(slice : Bytes) : Nil
    __write(String.new(slice))
  end

  def read(slice : Bytes) : Int32
    bytes = Stream.read(@stream, slice.size)
    slice.copy_from(Slice.__view(bytes))
    bytes.size
  end

  def read_byte : UInt8?
    byte = Stream.read_byte(@stream)
    byte < 0 ? nil : byte.to_u8!
  end

  def peek : Bytes
    Slice.__view(Stream.peek(@stream))
  end

  def __at_end? : Bool
    Stream.at_end?(@stream)
  end

  def gets_to_end : String
    Stream.read_rest(@stream)
  end

  protected def __gets(delimiter : String, limit : Int32, chomp : Bool) : String?
    Stream.read_line(@stream, delimiter, limit, chomp)
  end

  def seek(offset, whence : IO::Seek = IO::Seek::Set) : self
    origin = whence.set? ? 0_i64 : whence.current? ? Stream.position(@stream) : Stream.size(@stream)
    Stream.seek(@stream, origin + offset)
    self
  end

  def pos=(value)
    Stream.seek(@stream, value)
    value
  end

  def rewind : self
    Stream.seek(@stream, 0)
    self
  end

  def read_at(offset, bytesize, & : IO ->)
    raise ArgumentError.new("Negative bytesize") if bytesize < 0
    raise ArgumentError.new("Offset out of bounds") unless 0 <= offset <= Stream.size(@stream)
    raise ArgumentError.new("Bytesize out of bounds") if offset + bytesize > Stream.size(@stream)
    previous = pos
    self.pos = offset
    part = IO::Memory.new(read_string(bytesize))
    self.pos = previous
    begin
      yield part
    ensure
      part.close
    end
  end

  def close : Nil
    Stream.close(@stream)
  end

  def closed? : Bool
    Stream.closed?(@stream)
  end

  def set_encoding(encoding : String, invalid : Symbol? = nil) : Nil
    Stream.set_encoding(@stream, encoding, invalid == :skip)
    @encoding = encoding
  end

  def encoding : String
    @encoding || "UTF-8"
  end
end
