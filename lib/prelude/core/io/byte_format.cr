require "./io"

# The order of a number's bytes.
module IO::ByteFormat
  def encode(number : Int::Primitive | Float::Primitive, io : IO) : Nil
    io.write(Slice.__view(__order(number.__to_bytes)))
  end

  def encode(number : Int::Primitive | Float::Primitive, bytes : Bytes) : Nil
    bytes.copy_from(Slice.__view(__order(number.__to_bytes)))
  end

  def decode(type, io : IO)
    bytes = Bytes.new(type.zero.__to_bytes.size)
    io.read_fully(bytes)
    decode(type, bytes)
  end

  def decode(type, bytes : Bytes)
    type.__from_bytes(__order(bytes[0, type.zero.__to_bytes.size].to_a))
  end

  module LittleEndian
    extend ByteFormat

    def self.__order(bytes : Array(UInt8)) : Array(UInt8)
      bytes
    end
  end

  module BigEndian
    extend ByteFormat

    def self.__order(bytes : Array(UInt8)) : Array(UInt8)
      bytes.reverse
    end
  end

  alias SystemEndian = LittleEndian
  alias NetworkEndian = BigEndian
end

{% for type in %w(Int8 Int16 Int32 Int64 Int128 UInt8 UInt16 UInt32 UInt64 UInt128 Float32 Float64) %}
  struct {{type.id}}
    def to_io(io : IO, format : IO::ByteFormat) : Nil
      format.encode(self, io)
    end

    def self.from_io(io : IO, format : IO::ByteFormat) : self
      format.decode(self, io)
    end

    @[Primitive("number.to_bytes")]
    def __to_bytes : Array(UInt8); end

    @[Primitive("number.from_bytes")]
    def self.__from_bytes(little_endian : Array(UInt8)) : {{type.id}}; end
  end
{% end %}
