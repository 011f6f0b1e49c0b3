module Base64
  extend self

  class Error < Exception
  end

  private ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

  # Lines of 60 characters, each ended by a newline.
  def encode(data) : String
    strict_encode(data).gsub(/.{1,60}/, "\\0\n")
  end

  def strict_encode(data) : String
    bytes = data.to_slice
    text = ""
    0.step(to: bytes.size - 1, by: 3) do |start|
      group = 0
      3.times { |offset| group = group << 8 | (bytes[start + offset]? || 0_u8) }
      4.times { |place| text += start + place > bytes.size ? '=' : ALPHABET[group >> (18 - 6 * place) & 63] }
    end
    text
  end

  def urlsafe_encode(data, padding = true) : String
    text = strict_encode(data).tr("+/", "-_")
    padding ? text : text.rstrip('=')
  end

  {% for method in %w(encode strict_encode urlsafe_encode) %}
    def {{method.id}}(data, io : IO)
      text = {{method.id}}(data)
      io << text
      text.size
    end
  {% end %}

  # Takes both alphabets, with or without padding and line breaks.
  def decode(data) : Bytes
    bytes = [] of UInt8
    bits = 0
    count = 0
    String.new(data.to_slice).rstrip("=\r\n").tr("-_", "+/").each_char_with_index do |char, position|
      next if char == '\n' || char == '\r'
      value = ALPHABET.index(char) || raise Error.new("Unexpected byte 0x#{char.bytes[0].to_s(16)} at #{position}")
      bits = (bits << 6 | value) & 0xffff
      count += 6
      bytes << (bits >> (count -= 8)).to_u8! if count >= 8
    end
    raise Error.new("Wrong size") if count == 6
    Slice.__view(bytes)
  end

  def decode(data, io : IO)
    bytes = decode(data)
    io.write(bytes)
    bytes.size
  end

  def decode_string(data) : String
    String.new(decode(data))
  end
end
