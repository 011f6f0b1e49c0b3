require "./time"

# A fixed offset, or a time zone whose rules come from the JavaScript engine.
class Time::Location
  class InvalidLocationNameError < Time::Error
    getter name, source

    def initialize(@name : String, @source : String? = nil)
      super("Invalid location name: #{name}#{source && " in #{source}"}")
    end
  end

  class InvalidTimezoneOffsetError < Time::Error
    def initialize(offset : Int)
      super("Invalid time zone offset: #{offset}")
    end
  end

  struct Zone
    UTC = new("UTC", 0, false)

    getter offset : Int32
    getter? dst : Bool

    def initialize(@name : String?, @offset : Int32, @dst : Bool)
      raise InvalidTimezoneOffsetError.new(offset) unless -89_999 <= offset <= 93_599
    end

    def name : String
      @name || format
    end

    def format(with_colon = true, with_seconds = :auto)
      seconds = with_seconds == :auto ? @offset % 60 != 0 : !!with_seconds
      Zone.__format(@offset, with_colon ? ":" : "", seconds)
    end

    def format(io : IO, with_colon = true, with_seconds = :auto)
      io << format(with_colon, with_seconds)
      nil
    end

    def inspect(io : IO) : Nil
      io << "Time::Location::Zone("
      io << @name << " " if @name
      io << format << " (" << @offset << "s) " << (@dst ? "DST" : "STD") << ")"
    end

    @[Primitive("time.format_offset")]
    def self.__format(offset : Int32, separator : String, with_seconds : Bool) : String
    end
  end

  UTC = new("UTC", Zone::UTC, nil)

  class_property(local : Location) { load_local }

  def self.fixed(name : String, offset : Int32) : Location
    new(name, Zone.new(name, offset, false), nil)
  end

  def self.fixed(offset : Int32) : Location
    zone = Zone.new(nil, offset, false)
    new(zone.name, zone, nil)
  end

  def self.load(name : String) : Location
    load?(name) || raise InvalidLocationNameError.new(name)
  end

  def self.load?(name : String) : Location?
    return UTC if name == "" || name == "UTC" || name == "Etc/UTC"
    return local if name == "Local"
    new(name, Zone::UTC, __rules(name)) if __exists?(name)
  end

  def self.load_local : Location
    if name = ENV["TZ"]?
      return name == "Local" ? UTC : load?(name.lchop(':')) || UTC
    end
    system = __system_name
    new("Local", Zone::UTC, system == "UTC" ? nil : __rules(system))
  end

  getter name : String

  # *zone* counts only when there are no *rules*.
  protected def initialize(@name : String, @zone : Zone, @rules : LoupeNative?)
  end

  def lookup(time : Time) : Zone
    lookup(time.to_unix)
  end

  def lookup(unix_seconds : Int) : Zone
    rules = @rules
    return @zone unless rules
    unix = unix_seconds.to_i64
    Zone.new(Location.__abbreviation(rules, unix), __offset_at(unix), Location.__dst?(rules, unix))
  end

  def utc? : Bool
    self == UTC
  end

  def local? : Bool
    self == Location.local
  end

  def fixed? : Bool
    @rules.nil?
  end

  def ==(other : Location) : Bool
    @name == other.name && __offset_at(0_i64) == other.__offset_at(0_i64)
  end

  def hash(hasher)
    hasher.string(@name)
  end

  def to_s(io : IO) : Nil
    io << @name
  end

  def inspect(io : IO) : Nil
    io << "#<Time::Location " << @name << ">"
  end

  def __offset_at(unix : Int64) : Int32
    rules = @rules
    rules ? Location.__offset(rules, unix) : @zone.offset
  end

  # The moment at which the clocks show *wall*. The first offset only finds the right side of a nearby transition.
  def __unix_of(wall : Int64) : Int64
    wall - __offset_at(wall - __offset_at(wall))
  end

  @[Primitive("zone.exists")]
  def self.__exists?(name : String) : Bool
  end

  @[Primitive("zone.rules")]
  def self.__rules(name : String) : LoupeNative
  end

  @[Primitive("zone.system_name")]
  def self.__system_name : String
  end

  @[Primitive("zone.offset")]
  def self.__offset(rules : LoupeNative, unix : Int64) : Int32
  end

  @[Primitive("zone.abbreviation")]
  def self.__abbreviation(rules : LoupeNative, unix : Int64) : String
  end

  @[Primitive("zone.is_dst")]
  def self.__dst?(rules : LoupeNative, unix : Int64) : Bool
  end
end
