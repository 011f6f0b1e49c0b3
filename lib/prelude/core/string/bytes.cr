# A string as UTF-8 bytes, and in other encodings.
class String
  def self.new(slice : Bytes, *, truncate_at_null : Bool = false) : String
    text = __from_bytes(slice.to_a)
    truncate_at_null ? text.partition('\0')[0] : text
  end

  def self.new(bytes : Bytes, encoding : String, invalid : Symbol? = nil) : String
    __decode(bytes.to_a, encoding, invalid == :skip)
  end

  # The block fills the buffer, a slice where Crystal has a pointer, and gives `{bytesize, size}`.
  def self.new(capacity : Int, &) : String
    buffer = Bytes.new(capacity)
    bytesize, _ = yield buffer
    raise ArgumentError.new("Bytesize out of capacity bounds") unless 0 <= bytesize <= capacity
    new(buffer[0, bytesize])
  end

  def self.from_utf16(slice : Slice(UInt16), *, truncate_at_null : Bool = false) : String
    bytes = [] of UInt8
    slice.each { |unit| bytes << unit.to_u8! << (unit >> 8).to_u8! }
    text = __from_utf16(bytes)
    truncate_at_null ? text.partition('\0')[0] : text
  end

  def to_utf16 : Slice(UInt16)
    text = scrub
    Slice(UInt16).new(text.__unit_count) { |unit| text.__unit_at(unit).to_u16 }
  end

  def encode(encoding : String, invalid : Symbol? = nil) : Bytes
    Slice.__view(__encode(encoding, invalid == :skip))
  end

  @[Primitive("string.bytesize")]
  def bytesize : Int32; end

  @[Primitive("string.bytes")]
  def bytes : Array(UInt8); end

  @[Primitive("string.ascii_only")]
  def ascii_only? : Bool; end

  @[Primitive("string.valid_encoding")]
  def valid_encoding? : Bool; end

  def single_byte_optimizable? : Bool
    size == bytesize
  end

  def scrub(replacement = Char::REPLACEMENT) : String
    __scrub(replacement.to_s)
  end

  def to_slice : Bytes
    Slice.__view(bytes, true)
  end

  def each_byte(&) : Nil
    bytes.each { |byte| yield byte }
  end

  def each_byte
    bytes.each
  end

  def byte_at(index) : UInt8
    byte_at(index) { raise IndexError.new }
  end

  def byte_at?(index) : UInt8?
    byte_at(index) { nil }
  end

  def byte_at(index, &)
    byte = __find_byte(index)
    byte < 0 ? yield : byte.to_u8!
  end

  def unsafe_byte_at(index : Int) : UInt8
    byte_at(index) { 0_u8 }
  end

  def byte_slice?(start : Int, count : Int) : String?
    length = bytesize
    from = start < 0 ? length + start : start.to_i
    raise ArgumentError.new("Negative count: #{count}") if count < 0
    return nil unless 0 <= from <= length
    __byte_range(from, count < length - from ? from + count : length)
  end

  def byte_slice?(start : Int) : String?
    byte_slice?(start, bytesize)
  end

  def byte_slice?(range : Range) : String?
    span = Indexable.range_to_index_and_count(range, bytesize)
    span ? byte_slice?(span[0], span[1]) : nil
  end

  def byte_slice(start : Int, count : Int) : String
    byte_slice?(start, count) || raise IndexError.new
  end

  def byte_slice(start : Int) : String
    byte_slice(start, bytesize)
  end

  def byte_slice(range : Range) : String
    byte_slice?(range) || raise IndexError.new
  end

  def byte_index(byte : Int, offset : Int32 = 0) : Int32?
    0 <= byte <= 255 ? __byte_index(String.__from_byte(byte.to_u8), offset) : nil
  end

  def byte_index(char : Char, offset = 0) : Int32?
    __byte_index(char.to_s, offset.to_i)
  end

  def byte_index(search : String, offset = 0) : Int32?
    __byte_index(search, offset.to_i)
  end

  def char_index_to_byte_index(index) : Int32?
    0 <= index <= size ? self[0, index].bytesize : nil
  end

  # Nil for an offset inside a character.
  def byte_index_to_char_index(index) : Int32?
    return nil unless 0 <= index <= bytesize
    before = byte_slice(0, index)
    starts_with?(before) ? before.size : nil
  end

  def hexbytes : Bytes
    hexbytes? || raise ArgumentError.new("#{self} is not a hexstring")
  end

  def hexbytes? : Bytes?
    return nil unless size.even? && chars.all?(&.hex?)
    Bytes.new(size // 2) { |index| self[2 * index, 2].to_u8(16) }
  end

  @[Primitive("string.from_bytes")]
  def self.__from_bytes(bytes : Array(UInt8)) : String; end

  @[Primitive("string.from_byte")]
  def self.__from_byte(byte : UInt8) : String; end

  @[Primitive("string.from_utf16")]
  def self.__from_utf16(little_endian : Array(UInt8)) : String; end

  @[Primitive("string.decode")]
  def self.__decode(bytes : Array(UInt8), encoding : String, skip_invalid : Bool) : String; end

  @[Primitive("string.encode")]
  private def __encode(encoding : String, skip_invalid : Bool) : Array(UInt8); end

  # Decodes again, so that stray bytes which together are valid become a character.
  @[Primitive("string.rejoin_bytes")]
  def __rejoin_bytes : String; end

  # The code point there, U+DC00 + byte for an invalid byte, or 0 at the end.
  @[Primitive("string.point_at_byte")]
  def __point_at_byte(offset : Int32) : Int32; end

  @[Primitive("string.previous_start")]
  def __previous_start(offset : Int32) : Int32; end

  # Gives -1 when the index is out of bounds.
  @[Primitive("string.find_byte")]
  private def __find_byte(index : Int) : Int32; end

  @[Primitive("string.byte_range")]
  private def __byte_range(from : Int32, to : Int32) : String; end

  @[Primitive("string.byte_index")]
  private def __byte_index(search : String, offset : Int32) : Int32?; end

  @[Primitive("string.scrub")]
  private def __scrub(replacement : String) : String; end
end
