require "digest/md5"
require "digest/sha1"

# An identifier of 128 bits, as RFC 9562 defines it.
struct UUID
  include Comparable(UUID)

  class Error < Exception
  end

  enum Variant
    Unknown
    NCS
    RFC4122
    RFC9562   = RFC4122
    Microsoft
    Future
  end

  enum Version
    Unknown
    {% for number in 1..8 %}
      V{{ number }}
    {% end %}
  end

  module Namespace
    {% for name, digit in {DNS: 0, URL: 1, OID: 2, X500: 4} %}
      {{ name }} = UUID.new({{ "6ba7b81#{digit}-9dad-11d1-80b4-00c04fd430c8" }})
    {% end %}
  end

  private SPELLING = /\A(?:[0-9a-f]{32}|(?:urn:uuid:)?[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\z/i

  getter bytes : StaticArray(UInt8, 16)

  def initialize(@bytes : StaticArray(UInt8, 16), variant : Variant? = nil, version : Version? = nil)
    if variant
      raise ArgumentError.new("Can't set unknown variant") if variant.unknown?
      kept, marks = { {0x7f, 0x00}, {0x3f, 0x80}, {0x1f, 0xc0}, {0x1f, 0xe0} }[variant.value - 1]
      @bytes[8] = @bytes[8] & kept | marks
    end
    if version
      raise ArgumentError.new("Can't set unknown version") if version.unknown?
      @bytes[6] = @bytes[6] & 0x0f | version.value << 4
    end
  end

  def self.new(slice : Bytes, variant : Variant? = nil, version : Version? = nil)
    raise ArgumentError.new("Invalid bytes length #{slice.size}, expected 16") unless slice.size == 16
    new(StaticArray(UInt8, 16).new { |index| slice[index] }, variant, version)
  end

  def self.new(uuid : UUID, variant : Variant? = nil, version : Version? = nil)
    new(uuid.bytes, variant, version)
  end

  def self.new(value : String, variant : Variant? = nil, version : Version? = nil)
    parse?(value, variant, version) || raise ArgumentError.new("Invalid UUID string format: #{value.inspect}")
  end

  def self.parse?(value : String, variant : Variant? = nil, version : Version? = nil) : UUID?
    new(value.delete('-')[-32..].hexbytes, variant, version) if value.matches?(SPELLING)
  end

  def self.empty : self
    new(Bytes.new(16), Variant::NCS, Version::V4)
  end

  def self.random(random : Random = Random::Secure, variant : Variant = :rfc4122, version : Version = :v4) : self
    new(random.random_bytes(16), variant, version)
  end

  def self.v4(random generator : Random = Random::Secure) : self
    random(generator)
  end

  def self.v7(random generator : Random = Random::Secure) : self
    bytes = generator.random_bytes(16)
    now = Time.utc.to_unix_ms
    6.times { |index| bytes[index] = (now >> (40 - 8 * index)).to_u8! }
    new(bytes, Variant::RFC4122, Version::V7)
  end

  def self.v8(custom_bytes : Bytes | StaticArray(UInt8, 16)) : self
    new(custom_bytes, Variant::RFC4122, Version::V8)
  end

  {% for number, digest in {3 => "MD5", 5 => "SHA1"} %}
    def self.v{{ number }}(name : String, namespace : UUID) : self
      digest = Digest::{{ digest.id }}.new << namespace.bytes << name
      new(digest.final[0, 16], Variant::RFC4122, Version::V{{ number }})
    end

    {% for space in %w(dns url oid x500) %}
      def self.v{{ number }}_{{ space.id }}(name : String) : self
        v{{ number }}(name, Namespace::{{ space.upcase.id }})
      end
    {% end %}
  {% end %}

  {% for number in [1, 2, 6] %}
    def self.v{{ number }}(*args, **options)
      \{% raise {{ "Loupe does not support UUID.v#{number}" }} %}
    end
  {% end %}

  {% for number in 1..8 %}
    def v{{ number }}? : Bool
      variant.rfc4122? && version.v{{ number }}?
    end

    def v{{ number }}! : Bool
      return true if v{{ number }}?
      raise Error.new("Invalid UUID variant #{variant} version #{version}, expected RFC 4122 V{{ number }}")
    end
  {% end %}

  # The variant is told by the number of leading ones in the ninth byte.
  def variant : Variant
    Variant.new(Math.min((~@bytes[8]).leading_zeros_count.to_i, 3) + 1)
  end

  def version : Version
    Version.from_value?(@bytes[6] >> 4) || Version::Unknown
  end

  def <=>(other : UUID) : Int32
    hexstring <=> other.hexstring
  end

  def hash(hasher)
    hexstring.hash(hasher)
  end

  def hexstring : String
    @bytes.to_slice.hexstring
  end

  def urn : String
    "urn:uuid:#{self}"
  end

  def to_s(io : IO) : Nil
    io << hexstring.sub(/(.{8})(.{4})(.{4})(.{4})/, "\\1-\\2-\\3-\\4-")
  end

  def inspect(io : IO) : Nil
    io << "UUID(" << self << ")"
  end
end
