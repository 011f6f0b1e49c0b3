struct Int
  def bit(bit)
    (self >> bit) & 1
  end

  def bits(range : Range)
    first = range.begin || 0
    raise IndexError.new("Start index (#{first}) must be positive") if first < 0
    last = range.end
    return self >> first unless last
    raise IndexError.new("End index (#{last}) must be positive") if last < 0
    last += 1 unless range.exclusive?
    raise IndexError.new("End index (#{last}) must be greater than start index (#{first})") if last <= first
    (self >> first) & ~(~(self - self) << (last - first))
  end

  def bits_set?(mask) : Bool
    self & mask == mask
  end

  @[Primitive("int.bit_length")]
  def bit_length : Int32
  end

  {% for method in %w(popcount leading_zeros_count trailing_zeros_count bit_reverse byte_swap) %}
    @[Primitive({{ "int." + method }})]
    def {{ method.id }} : self
    end
  {% end %}

  @[Primitive("int.rotate_left")]
  def rotate_left(n : Int::Primitive) : self
  end

  @[Primitive("int.rotate_right")]
  def rotate_right(n : Int::Primitive) : self
  end
end

# A count of bits is signed, whatever it was counted in.
{% for width in [8, 16, 32, 64, 128] %}
  struct UInt{{ width }}
    {% for method in %w(popcount leading_zeros_count trailing_zeros_count) %}
      @[Primitive({{ "int." + method }})]
      def {{ method.id }} : Int{{ width }}
      end
    {% end %}
  end
{% end %}
