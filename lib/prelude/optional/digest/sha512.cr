require "./digest"

class Digest::SHA512 < Digest
  extend ClassMethods
  include Loupe::BufferedDigest

  def digest_size : Int32
    64
  end

  @[Primitive("digest.sha512")]
  def self.__hash(message : Array(UInt8)) : Array(UInt8); end
end
