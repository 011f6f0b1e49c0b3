module Random
  def random_bytes(buf : Bytes) : Nil
    filled = 0
    while filled < buf.size
      word = next_u
      count = Math.min((~(word ^ word)).bit_length // 8, buf.size - filled)
      count.times { |index| buf[filled + index] = (word >> (8 * index)).to_u8! }
      filled += count
    end
  end

  def random_bytes(n : Int = 16) : Bytes
    raise ArgumentError.new("Negative size: #{n}") if n < 0
    Bytes.new(n).tap { |bytes| random_bytes(bytes) }
  end

  def hex(n : Int = 16) : String
    random_bytes(n).hexstring
  end

  def base64(n : Int = 16) : String
    Random.__base64(random_bytes(n).to_a)
  end

  def urlsafe_base64(n : Int = 16, padding = false) : String
    text = base64(n).tr("+/", "-_")
    padding ? text : text.rstrip('=')
  end

  @[Primitive("random.base64")]
  def self.__base64(bytes : Array(UInt8)) : String
  end
end
