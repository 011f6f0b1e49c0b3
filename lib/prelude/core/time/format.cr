require "./time"

struct Time::Format
  class Error < ::Exception
  end

  getter pattern : String

  def initialize(@pattern : String, @location : Location? = nil)
  end

  def parse(string, location = @location) : Time
    Format.__resolve(Format.__parse(string, @pattern), string, location)
  end

  def format(time : Time) : String
    time.to_s(@pattern)
  end

  def format(time : Time, io : IO) : Nil
    io << format(time)
  end

  {% for standard, pattern in {
                                ISO_8601_DATE:      "%F",
                                ISO_8601_DATE_TIME: "%FT%T",
                                ISO_8601_TIME:      "%T",
                                RFC_2822:           "%a, %-d %b %Y %T %z",
                                RFC_3339:           nil,
                                HTTP_DATE:          "%a, %d %b %Y %T GMT",
                              } %}
    module {{ standard }}
      def self.parse(string, location : Time::Location? = Time::Location::UTC) : Time
        Format.__resolve(Format.__parse_standard(string, {{ standard.stringify }}), string, location)
      end

      {% if pattern %}
        def self.format(time : Time) : String
          {% if standard == "HTTP_DATE" %} time = time.to_utc {% end %}
          time.to_s({{ pattern }}){% if pattern.ends_with?("%T") %} + time.__offset_suffix{% end %}
        end

        def self.format(time : Time, io : IO)
          io << format(time)
        end
      {% end %}
    end
  {% end %}

  module RFC_3339
    def self.format(time : Time, fraction_digits = 0, *, preferred_separator = 'T') : String
      raise ArgumentError.new("Invalid fraction digits: #{fraction_digits}") unless fraction_digits.in?(0, 3, 6, 9)
      fraction = fraction_digits == 0 ? "" : ".%#{fraction_digits}N"
      time.to_s("%F#{preferred_separator}%T#{fraction}") + time.__offset_suffix
    end

    def self.format(time : Time, io : IO, fraction_digits = 0, *, preferred_separator = 'T')
      io << format(time, fraction_digits, preferred_separator: preferred_separator)
    end
  end

  # The seconds, the nanoseconds, the zone and its offset. The zone is a location's name, "" for none, "+" for the
  # offset, or "@" when the seconds are Unix time and not the wall clock's.
  private alias Reading = Tuple(Int64, Int32, String, Int32)

  def self.__resolve(reading : Reading, string : String, default : Location?) : Time
    seconds, nanoseconds, zone, offset = reading
    return Time.__at(seconds, nanoseconds, default || Location::UTC) if zone == "@"
    location = zone == "" ? default : (zone == "+" ? Location.fixed(offset) : Location.load(zone))
    unless location
      raise Error.new("Time format did not include time zone and no default location provided: #{string.inspect}")
    end
    Time.__on_wall(seconds, nanoseconds, location)
  end

  @[Primitive("time.parse")]
  def self.__parse(string : String, pattern : String) : Reading
  end

  @[Primitive("time.parse_standard")]
  def self.__parse_standard(string : String, standard : String) : Reading
  end
end

struct Time
  def self.parse(time : String, pattern : String, location : Location) : Time
    Format.new(pattern, location).parse(time)
  end

  def self.parse!(time : String, pattern : String) : Time
    Format.new(pattern).parse(time)
  end

  def self.parse_utc(time : String, pattern : String) : Time
    parse(time, pattern, Location::UTC)
  end

  def self.parse_local(time : String, pattern : String) : Time
    parse(time, pattern, Location.local)
  end

  def self.parse_rfc3339(time : String) : self
    Format::RFC_3339.parse(time)
  end

  def self.parse_iso8601(time : String) : self
    Format::ISO_8601_DATE_TIME.parse(time)
  end

  def self.parse_rfc2822(time : String) : self
    Format::RFC_2822.parse(time)
  end

  def to_s(format : String) : String
    # Finding a zone's abbreviation is slow.
    abbreviation = format.includes?("%^Z") ? zone.name : ""
    Time.__format(format, @wall, @nanoseconds, offset, @location.name, abbreviation)
  end

  def to_s(io : IO, format : String) : Nil
    io << to_s(format)
  end

  def to_s(io : IO) : Nil
    io << to_s("%F %T ") << (utc? ? "UTC" : __offset_suffix)
  end

  def inspect(io : IO, with_nanoseconds = true) : Nil
    io << to_s(with_nanoseconds && @nanoseconds != 0 ? "%F %T.%N" : "%F %T") << __offset_suffix
    io << "[" << @location.name << "]" unless @location.fixed?
  end

  def to_rfc3339(*, fraction_digits : Int = 0)
    Format::RFC_3339.format(to_utc, fraction_digits)
  end

  def to_rfc3339(io : IO, *, fraction_digits : Int = 0) : Nil
    io << to_rfc3339(fraction_digits: fraction_digits)
  end

  def to_rfc2822 : String
    Format::RFC_2822.format(to_utc)
  end

  def to_rfc2822(io : IO)
    io << to_rfc2822
  end

  def __offset_suffix : String
    utc? ? "Z" : Location::Zone.__format(offset, ":", offset % 60 != 0)
  end

  @[Primitive("time.format")]
  def self.__format(pattern : String, wall : Int64, nanoseconds : Int32, offset : Int32,
                    location : String, abbreviation : String) : String
  end
end
