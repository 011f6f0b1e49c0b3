class URI
  def self.gen_delim?(byte) : Bool
    ":/?#[]@".includes?(byte.unsafe_chr)
  end

  def self.sub_delim?(byte) : Bool
    "!$&'()*+,;=".includes?(byte.unsafe_chr)
  end

  def self.reserved?(byte) : Bool
    gen_delim?(byte) || sub_delim?(byte)
  end

  def self.unreserved?(byte) : Bool
    byte.unsafe_chr.ascii_alphanumeric? || "-._~".includes?(byte.unsafe_chr)
  end

  # The block tells which ASCII bytes stay as they are.
  def self.encode(string : String, io : IO, space_to_plus : Bool = false, &) : Nil
    string.each_byte do |byte|
      if space_to_plus && byte === ' '
        io << '+'
      elsif byte < 0x80 && (yield byte) && !(space_to_plus && byte === '+')
        io << byte.unsafe_chr
      else
        io << '%' << byte.to_s(16, precision: 2, upcase: true)
      end
    end
  end

  def self.encode(string : String, io : IO, *, space_to_plus : Bool = false) : Nil
    encode(string, io, space_to_plus) { |byte| reserved?(byte) || unreserved?(byte) }
  end

  def self.encode_www_form(string : String, io : IO, *, space_to_plus : Bool = true) : Nil
    encode(string, io, space_to_plus) { |byte| unreserved?(byte) }
  end

  def self.encode_path(io : IO, string : String) : Nil
    encode(string, io) { |byte| unreserved?(byte) || byte === '/' }
  end

  def self.encode_path_segment(io : IO, string : String) : Nil
    encode(string, io) { |byte| unreserved?(byte) }
  end

  # The block tells which ASCII bytes stay encoded.
  def self.decode(string : String, io : IO, *, plus_to_space : Bool = false, &) : Nil
    text = plus_to_space ? string.tr("+", " ") : string
    text.split(/(%[0-9A-Fa-f]{2})/).each_with_index do |piece, index|
      byte = piece.lchop.to_u8(16) if index.odd?
      byte && !(byte < 0x80 && yield byte) ? io.write_byte(byte) : io << piece
    end
  end

  def self.decode(string : String, io : IO, *, plus_to_space : Bool = false) : Nil
    decode(string, io, plus_to_space: plus_to_space) { false }
  end

  def self.decode_www_form(string : String, io : IO, *, plus_to_space : Bool = true) : Nil
    decode(string, io, plus_to_space: plus_to_space)
  end

  {% for name in %w(encode encode_www_form decode decode_www_form) %}
    def self.{{ name.id }}(string : String, **options) : String
      String.build { |io| {{ name.id }}(string, io, **options) }
    end
  {% end %}

  {% for name in %w(encode_path encode_path_segment) %}
    def self.{{ name.id }}(string : String) : String
      String.build { |io| {{ name.id }}(io, string) }
    end
  {% end %}
end
