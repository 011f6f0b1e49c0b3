require "./io"
require "../iterator/iterator"

abstract class IO
  def peek : Bytes?
    nil
  end

  def read_byte : UInt8?
    buffer = Bytes.new(1)
    read(buffer) == 1 ? buffer[0] : nil
  end

  def read_utf8_byte : UInt8?
    read_byte
  end

  def read_utf8(slice : Bytes) : Int32
    read(slice).to_i
  end

  def read_char : Char?
    lead = read_byte
    return nil unless lead
    return lead.unsafe_chr if lead < 0x80
    bytes = [lead]
    width = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
    while bytes.size < width
      bytes << (read_byte || raise InvalidByteSequenceError.new("Incomplete UTF-8 byte sequence"))
    end
    text = String.__from_bytes(bytes)
    return text[0] if text.valid_encoding?
    raise InvalidByteSequenceError.new("Unexpected byte 0x#{lead.to_s(16)} in UTF-8 byte sequence")
  end

  def read_bytes(type, format : IO::ByteFormat = IO::ByteFormat::SystemEndian)
    type.from_io(self, format)
  end

  def read_string(bytesize : Int) : String
    buffer = Bytes.new(bytesize)
    read_fully(buffer)
    String.new(buffer)
  end

  def read_greedy(slice : Bytes) : Int32
    filled = 0
    while filled < slice.size
      count = read(slice + filled).to_i
      break if count == 0
      filled += count
    end
    filled
  end

  def read_fully?(slice : Bytes) : Int32?
    read_greedy(slice) == slice.size ? slice.size : nil
  end

  def read_fully(slice : Bytes) : Int32
    read_fully?(slice) || raise EOFError.new
  end

  def getb_to_end : Bytes
    bytes = [] of UInt8
    buffer = Bytes.new(8192)
    while (count = read(buffer).to_i) > 0
      bytes.concat(buffer[0, count].to_a)
    end
    Slice.__view(bytes)
  end

  def gets_to_end : String
    String.new(getb_to_end)
  end

  def skip(bytes_count : Int) : Nil
    bytes_count.times { read_byte || raise EOFError.new }
  end

  def skip_to_end : Nil
    getb_to_end
  end

  def gets(chomp : Bool = true) : String?
    __gets("\n", 0x7fffffff, chomp)
  end

  def gets(limit : Int, chomp : Bool = false) : String?
    gets('\n', limit, chomp)
  end

  def gets(delimiter : Char, chomp : Bool = false) : String?
    __gets(delimiter.to_s, 0x7fffffff, chomp)
  end

  def gets(delimiter : Char, limit : Int, chomp = false) : String?
    raise ArgumentError.new("Negative limit") if limit < 0
    __gets(delimiter.to_s, limit.to_i, chomp)
  end

  def gets(delimiter : String, chomp = false) : String?
    delimiter.empty? ? gets_to_end : __gets(delimiter, 0x7fffffff, chomp)
  end

  protected def __gets(delimiter : String, limit : Int32, chomp : Bool) : String?
    bytes = [] of UInt8
    last = delimiter.byte_at(-1)
    while bytes.size < limit
      byte = read_byte
      return bytes.empty? ? nil : String.__from_bytes(bytes) unless byte
      bytes << byte
      next unless byte == last
      line = String.__from_bytes(bytes)
      return chomp ? line.chomp(delimiter) : line if line.ends_with?(delimiter)
    end
    String.__from_bytes(bytes)
  end

  def read_line(*args, **options) : String
    gets(*args, **options) || raise EOFError.new
  end

  def each_line(*args, **options, &block : String ->) : Nil
    while line = gets(*args, **options)
      yield line
    end
  end

  def each_line(*args, **options)
    Loupe::Reads(String).new(-> { gets(*args, **options) })
  end

  def each_char(&) : Nil
    while char = read_char
      yield char
    end
  end

  def each_char
    Loupe::Reads(Char).new(-> { read_char })
  end

  def each_byte(&) : Nil
    while byte = read_byte
      yield byte
    end
  end

  def each_byte
    Loupe::Reads(UInt8).new(-> { read_byte })
  end
end

# Iterates over what a reader gives, until that is nil.
class Loupe::Reads(T)
  include Iterator(T)

  def initialize(@reader : -> T?)
  end

  def next
    @reader.call || stop
  end
end
