# A source or a sink of bytes. A subclass gives `read` and `write`; all else follows from those.
abstract class IO
  enum Seek
    Set     = 0
    Current = 1
    End     = 2
  end

  abstract def read(slice : Bytes)
  abstract def write(slice : Bytes) : Nil

  # All text passes through here. The built-in IOs override it to take the string as it is.
  def __write(text : String) : Nil
    write_string(text.to_slice)
  end

  def <<(text : String) : self
    __write(text)
    self
  end

  def <<(obj) : self
    obj.to_s(self)
    self
  end

  def print(obj) : Nil
    self << obj
  end

  def print(*objects : _) : Nil
    objects.each { |object| print object }
  end

  def puts(string : String) : Nil
    __write(string)
    __write("\n") unless string.ends_with?("\n")
  end

  def puts(obj) : Nil
    self << obj
    __write("\n")
  end

  def puts : Nil
    __write("\n")
  end

  def puts(*objects : _) : Nil
    objects.each { |object| puts object }
  end

  def printf(format_string : String, *args) : Nil
    __write(Loupe::Format.apply(format_string, args))
  end

  def printf(format_string : String, args : Array | Tuple) : Nil
    __write(Loupe::Format.apply(format_string, args))
  end

  def write_string(slice : Bytes) : Nil
    write(slice)
  end

  def write_utf8(slice : Bytes) : Nil
    write_string(slice)
  end

  def write_byte(byte : UInt8) : Nil
    write(Bytes.new(1, byte))
  end

  def write_bytes(object, format : IO::ByteFormat = IO::ByteFormat::SystemEndian) : Nil
    object.to_io(self, format)
  end

  def close
  end

  def closed? : Bool
    false
  end

  def flush
  end

  def tty? : Bool
    false
  end

  def rewind
    raise IO::Error.new("Can't rewind")
  end

  def seek(offset, whence : Seek = Seek::Set)
    raise IO::Error.new("Unable to seek")
  end

  def pos
    raise IO::Error.new("Unable to pos")
  end

  def pos=(value)
    raise IO::Error.new("Unable to pos=")
  end

  def tell
    pos
  end

  def read_at(offset, bytesize, & : IO ->)
    raise IO::Error.new("Unable to read_at")
  end

  def set_encoding(encoding : String, invalid : Symbol? = nil) : Nil
    return if encoding.upcase == "UTF-8"
    raise IO::Error.new("Loupe supports #{encoding} only on IO::Memory, File and the standard streams")
  end

  def encoding : String
    "UTF-8"
  end

  def has_non_utf8_encoding? : Bool
    encoding.upcase != "UTF-8"
  end

  protected def check_open
    raise IO::Error.new("Closed stream") if closed?
  end

  def self.copy(src : IO, dst : IO) : Int64
    copy(src, dst, Int64::MAX)
  end

  def self.copy(src : IO, dst : IO, limit : Int) : Int64
    raise ArgumentError.new("Negative limit") if limit < 0
    buffer = Bytes.new(8192)
    copied = 0_i64
    while copied < limit
      wanted = limit - copied < buffer.size ? (limit - copied).to_i : buffer.size
      count = src.read(buffer[0, wanted]).to_i
      break if count == 0
      dst.write(buffer[0, count])
      copied += count
    end
    copied
  end

  def self.same_content?(stream1 : IO, stream2 : IO) : Bool
    while byte = stream1.read_byte
      return false unless byte == stream2.read_byte
    end
    stream2.read_byte.nil?
  end
end
