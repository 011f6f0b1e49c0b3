require "./digest"

class Digest::CRC32 < Digest
  extend ClassMethods
  include Loupe::BufferedDigest

  private POLYNOMIAL = 0xedb88320_u32

  def self.initial : UInt32
    0_u32
  end

  def self.checksum(data) : UInt32
    update(data, initial)
  end

  def self.update(data, crc32 : UInt32) : UInt32
    remainder = ~crc32
    data.to_slice.each do |byte|
      remainder ^= byte
      8.times { remainder = remainder.odd? ? (remainder >> 1) ^ POLYNOMIAL : remainder >> 1 }
    end
    ~remainder
  end

  # The checksum is linear, so the first part's share is what *len* zero bytes make of it.
  def self.combine(crc1 : UInt32, crc2 : UInt32, len : Int32) : UInt32
    ~update(Bytes.new(len), ~crc1) ^ crc2
  end

  def digest_size : Int32
    4
  end

  def self.__hash(message : Array(UInt8)) : Array(UInt8)
    CRC32.checksum(Slice.__view(message)).__to_bytes.reverse
  end
end
