require "./slice"

alias Bytes = Slice(UInt8)

struct Slice(T)
  def bytesize : Int32
    size * Loupe.byte_width(T)
  end

  def hexstring : String
    Loupe.hexstring(to_a)
  end

  def hexdump : String
    Loupe.hexdump(to_a)
  end

  def hexdump(io : IO)
    dump = hexdump
    io << dump
    dump.bytesize
  end
end

module Loupe
  @[Primitive("bytes.width")]
  def self.byte_width(type : Number.class) : Int32
  end

  @[Primitive("bytes.hexstring")]
  def self.hexstring(bytes : Array(UInt8)) : String
  end

  @[Primitive("bytes.hexdump")]
  def self.hexdump(bytes : Array(UInt8)) : String
  end

  def self.hexstring(items : Array(U)) forall U
    {% raise "Can only call `#hexstring` on Slice(UInt8), not Slice(#{U})" %}
  end

  def self.hexdump(items : Array(U)) forall U
    {% raise "Can only call `#hexdump` on Slice(UInt8), not Slice(#{U})" %}
  end
end
