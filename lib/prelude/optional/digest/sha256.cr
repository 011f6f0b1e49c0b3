require "./digest"

class Digest::SHA256 < Digest
  extend ClassMethods
  include Loupe::BufferedDigest

  def digest_size : Int32
    32
  end

  @[Primitive("digest.sha256")]
  def self.__hash(message : Array(UInt8)) : Array(UInt8); end
end
