require "./digest"

class Digest::MD5 < Digest
  extend ClassMethods
  include Loupe::BufferedDigest

  def digest_size : Int32
    16
  end

  @[Primitive("digest.md5")]
  def self.__hash(message : Array(UInt8)) : Array(UInt8); end
end
