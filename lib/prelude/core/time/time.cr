require "./span"

struct Time
  include Comparable(Time)
  include Steppable

  class Error < Exception
  end

  class FloatingTimeConversionError < Error
  end

  UNIX_EPOCH = Time.unix(0)

  # From 0001-01-01 to the Unix epoch, and to the end of 9999.
  private EPOCH_SECONDS =  62_135_596_800_i64
  private LAST_SECOND   = 315_537_897_599_i64

  def self.utc(year : Int32, month : Int32, day : Int32, hour : Int32 = 0, minute : Int32 = 0, second : Int32 = 0, *,
               nanosecond : Int32 = 0) : Time
    local(year, month, day, hour, minute, second, nanosecond: nanosecond, location: Location::UTC)
  end

  def self.local(year : Int32, month : Int32, day : Int32, hour : Int32 = 0, minute : Int32 = 0, second : Int32 = 0, *,
                 nanosecond : Int32 = 0, location : Location = Location.local) : Time
    raise ArgumentError.new("Invalid time") unless 0 <= nanosecond <= 999_999_999
    __on_wall(__wall_seconds(year, month, day, hour, minute, second), nanosecond, location)
  end

  def self.utc(*, seconds : Int64, nanoseconds : Int32) : Time
    new(seconds: seconds, nanoseconds: nanoseconds, location: Location::UTC)
  end

  def self.unix(seconds : Int) : Time
    __at(seconds.to_i64, 0, Location::UTC)
  end

  def self.unix_ms(milliseconds : Int) : Time
    unix_ns(milliseconds.to_i128 * 1_000_000)
  end

  def self.unix_ns(nanoseconds : Int) : Time
    total = nanoseconds.to_i128
    __at((total // 1_000_000_000).to_i64, (total % 1_000_000_000).to_i32, Location::UTC)
  end

  def self.__at(unix : Int64, nanoseconds : Int32, location : Location) : Time
    new(seconds: unix + EPOCH_SECONDS, nanoseconds: nanoseconds, location: location)
  end

  # *wall* is what the clocks of the location show, as seconds since they showed 1970-01-01.
  def self.__on_wall(wall : Int64, nanoseconds : Int32, location : Location) : Time
    __at(location.__unix_of(wall), nanoseconds, location)
  end

  getter location : Location
  @wall : Int64

  # *seconds* counts from 0001-01-01 UTC.
  def initialize(*, @seconds : Int64, @nanoseconds : Int32, @location : Location)
    unix = @seconds - EPOCH_SECONDS
    @wall = unix + @location.__offset_at(unix)
    raise ArgumentError.new("Invalid time: seconds out of range") unless 0 <= @wall + EPOCH_SECONDS <= LAST_SECOND
    raise ArgumentError.new("Invalid time: nanoseconds out of range") unless 0 <= @nanoseconds <= 999_999_999
  end

  def to_unix : Int64
    @seconds - EPOCH_SECONDS
  end

  def to_unix_ms : Int64
    to_unix * 1000 + millisecond
  end

  def to_unix_ns : Int128
    to_unix.to_i128 * 1_000_000_000 + @nanoseconds
  end

  def to_unix_f : Float64
    to_unix.to_f64 + @nanoseconds / 1_000_000_000
  end

  def offset : Int32
    (@wall - to_unix).to_i32
  end

  def zone : Time::Location::Zone
    @location.lookup(self)
  end

  def utc? : Bool
    @location.utc?
  end

  def local? : Bool
    @location.local?
  end

  def in(location : Location) : Time
    Time.__at(to_unix, @nanoseconds, location)
  end

  def to_utc : Time
    self.in(Location::UTC)
  end

  def to_local : Time
    self.in(Location.local)
  end

  def to_local_in(location : Location) : Time
    Time.__on_wall(@wall, @nanoseconds, location)
  end

  def +(span : Time::Span) : Time
    shift(span.to_i, span.nanoseconds)
  end

  def -(span : Time::Span) : Time
    shift(-span.to_i, -span.nanoseconds)
  end

  def +(span : Time::MonthSpan) : Time
    shift(months: span.value)
  end

  def -(span : Time::MonthSpan) : Time
    shift(months: -span.value)
  end

  def -(other : Time) : Time::Span
    Span.new(seconds: to_unix - other.to_unix, nanoseconds: @nanoseconds - other.nanosecond)
  end

  def shift(seconds : Int, nanoseconds : Int) : Time
    sum = nanoseconds.to_i64 + @nanoseconds
    Time.__at(to_unix + seconds + sum // 1_000_000_000, (sum % 1_000_000_000).to_i32, @location)
  end

  # Moves the date on the calendar, keeping the time on the wall, and then adds the rest as elapsed time.
  def shift(*, years : Int = 0, months : Int = 0, weeks : Int = 0, days : Int = 0,
            hours : Int = 0, minutes : Int = 0, seconds : Int = 0, nanoseconds : Int = 0) : Time
    moved = self
    unless years == 0 && months == 0 && weeks == 0 && days == 0
      month_count = (years.to_i64 + year) * 12 + months + month - 1
      new_year, new_month = (month_count // 12).to_i32, (month_count % 12).to_i32 + 1
      raise ArgumentError.new("Invalid time") unless 1 <= new_year <= 9999
      new_day = Math.min(day, Time.days_in_month(new_year, new_month))
      wall = Time.__wall_seconds(new_year, new_month, new_day, hour, minute, second)
      moved = Time.__on_wall(wall + (weeks.to_i64 * 7 + days) * 86_400, @nanoseconds, @location)
    end
    moved.shift((hours.to_i64 * 60 + minutes) * 60 + seconds, nanoseconds)
  end

  def <=>(other : Time) : Int32
    to_unix == other.to_unix ? @nanoseconds <=> other.nanosecond : to_unix <=> other.to_unix
  end

  def ==(other : Time) : Bool
    (self <=> other) == 0
  end

  def hash(hasher)
    hasher.number(@seconds).number(@nanoseconds)
  end

  def clone : Time
    self
  end
end
