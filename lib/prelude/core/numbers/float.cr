struct Float
  alias Primitive = Float32 | Float64

  def %(other)
    modulo(other)
  end

  def modulo(other)
    raise DivisionByZeroError.new if other == 0
    self - other * (self // other)
  end

  def remainder(other)
    rest = modulo(other)
    rest != 0 && (self < 0) != (other < 0) ? rest - other : rest
  end

  def fdiv(other : Number) : self
    self.class.new!(self / other)
  end

  @[Primitive("float.integer_power")]
  def **(other : Int32) : self
  end

  @[Primitive("float.power")]
  def **(other : Int::Primitive | Float::Primitive) : self
  end

  @[Primitive("float.abs")]
  def abs : self
  end

  def nan? : Bool
    self != self
  end

  def infinite? : Int32?
    sign unless finite? || nan?
  end

  @[Primitive("float.is_finite")]
  def finite? : Bool
  end

  def integer? : Bool
    finite? && self == trunc
  end

  @[Primitive("float.sign_bit")]
  def sign_bit : Int32
  end

  @[Primitive("float.next")]
  def next_float : self
  end

  def prev_float : self
    -(-self).next_float
  end

  @[Primitive("float.to_s")]
  def to_s : String
  end

  def to_s(io : IO) : Nil
    io << to_s
  end

  def inspect : String
    to_s
  end

  @[Primitive("float.to_hexfloat")]
  def to_hexfloat : String
  end

  def to_hexfloat(io : IO) : Nil
    io << to_hexfloat
  end

  def clone
    self
  end
end

{% for bits in [32, 64] %}
  struct Float{{ bits }}
    def self.new(value : String, whitespace : Bool = true, strict : Bool = true) : self
      value.to_f{{ bits }}(whitespace: whitespace, strict: strict)
    end

    def self.new(value) : self
      value.to_f{{ bits }}
    end

    def self.new!(value) : self
      value.to_f{{ bits }}!
    end

    def self.zero : self
      0_f{{ bits }}
    end

    @[Primitive("float.parse_hexfloat")]
    def self.parse_hexfloat(str : String) : self
    end

    def self.parse_hexfloat?(str : String) : self?
      parse_hexfloat(str)
    rescue ArgumentError
      nil
    end
  end
{% end %}
