require "./random"

module Random::Secure
  extend Random

  @[Primitive("random.secure_word")]
  def self.__word : UInt32
  end

  def self.next_u : UInt8
    __word.to_u8!
  end
end
