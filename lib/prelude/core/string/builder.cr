require "../io/io"

class String::Builder < IO
  @text = ""
  # Text before @text whose bytes are counted already, so that `bytesize` in a loop stays linear.
  @counted = ""
  @counted_bytes = 0
  # Bytes written one by one may add up to a character.
  @has_bytes = false
  @finished = false
  @capacity : Int32

  def initialize(capacity : Int = 64)
    @capacity = capacity.to_i
  end

  def self.new(string : String)
    new << string
  end

  def self.build(capacity : Int = 64, &) : String
    builder = new(capacity)
    yield builder
    builder.to_s
  end

  def __write(text : String) : Nil
    @text += text
  end

  def __text : String
    @has_bytes ? (@counted + @text).__rejoin_bytes : @counted + @text
  end

  def write(slice : Bytes) : Nil
    @has_bytes = true
    @text += String.new(slice)
  end

  def write_byte(byte : UInt8) : Nil
    @has_bytes = true if byte > 0x7f
    @text += String.__from_byte(byte)
  end

  def read(slice : Bytes) : NoReturn
    raise "Not implemented"
  end

  def set_encoding(encoding : String, invalid : Symbol? = nil) : Nil
    raise "Can't change encoding of String::Builder" unless encoding.upcase == "UTF-8"
  end

  def bytesize : Int32
    added = @text.bytesize
    @counted += @text
    @text = ""
    @counted_bytes += added
  end

  def capacity : Int32
    bytesize > @capacity ? bytesize : @capacity
  end

  def empty? : Bool
    @text.empty? && @counted.empty?
  end

  def chomp!(byte : UInt8) : self
    back(1) if __text.byte_at?(-1) == byte
    self
  end

  def back(amount : Int) : Int32
    raise ArgumentError.new("Invalid back amount") unless 0 <= amount <= bytesize
    @counted_bytes -= amount
    @counted = @counted.byte_slice(0, @counted_bytes)
    @counted_bytes
  end

  def to_s : String
    raise "Can only invoke 'to_s' once on String::Builder" if @finished
    @finished = true
    __text
  end
end

class String
  def self.build(capacity = 64, &) : self
    builder = Builder.new
    yield builder
    builder.__text
  end

  def self.interpolation(*values) : String
    build { |io| values.each { |value| io << value } }
  end
end

def __interpolate(value : String | Int32 | Int64 | Float64 | Bool | Char | Nil) : String
  value.to_s
end

def __interpolate(value) : String
  builder = String::Builder.new
  value.to_s(builder)
  builder.__text
end
