require "./span"

struct Time
  # A reading of the monotonic clock, good only for comparing with another.
  struct Instant
    include Comparable(Time::Instant)

    protected getter reading : Time::Span

    def initialize(*, @reading : Time::Span)
    end

    def +(other : Time::Span) : self
      Instant.new(reading: @reading + other)
    end

    def -(other : Time::Span) : self
      Instant.new(reading: @reading - other)
    end

    def -(other : self) : Time::Span
      @reading - other.reading
    end

    def <=>(other : self) : Int32
      @reading <=> other.reading
    end

    def duration_since(other : self) : Time::Span
      self < other ? Span::ZERO : self - other
    end

    def elapsed : Time::Span
      Time.instant.duration_since(self)
    end
  end

  def self.instant : Time::Instant
    Instant.new(reading: monotonic)
  end

  def self.monotonic : Time::Span
    __monotonic_milliseconds.milliseconds
  end

  def self.measure(&) : Time::Span
    start = monotonic
    yield
    monotonic - start
  end

  def self.utc : Time
    unix_ns(__unix_microseconds.to_i128 * 1000)
  end

  def self.local(location : Location = Location.local) : Time
    utc.in(location)
  end

  @[Primitive("time.monotonic")]
  def self.__monotonic_milliseconds : Float64
  end

  @[Primitive("time.now")]
  def self.__unix_microseconds : Int64
  end

  @[Primitive("time.sleep")]
  def self.__sleep(milliseconds : Float64) : Nil
  end
end

def sleep(seconds : Number) : Nil
  raise ArgumentError.new("Sleep seconds must be positive") if seconds < 0
  Time.__sleep(seconds.to_f64 * 1000)
end

def sleep(time : Time::Span) : Nil
  Time.__sleep(time.total_milliseconds)
end

def sleep : Nil
  {% raise "Loupe does not support sleep without a duration: it has no fibers that could wake the program" %}
end
