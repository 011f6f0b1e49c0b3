require "./digest"

class Digest::SHA1 < Digest
  extend ClassMethods
  include Loupe::BufferedDigest

  def digest_size : Int32
    20
  end

  @[Primitive("digest.sha1")]
  def self.__hash(message : Array(UInt8)) : Array(UInt8); end
end
