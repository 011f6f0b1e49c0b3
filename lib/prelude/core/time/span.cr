require "../numbers/steppable"

struct Time
  struct Span
    include Comparable(Time::Span)
    include Steppable

    MAX  = Time::Span.new(seconds: Int64::MAX, nanoseconds: 999_999_999)
    MIN  = Time::Span.new(seconds: Int64::MIN, nanoseconds: -999_999_999)
    ZERO = Time::Span.__of(0_i128)

    private LIMIT = 9223372036854775808000000000_i128

    def self.new(*, weeks : Int = 0, days : Int = 0, hours : Int = 0, minutes : Int = 0, seconds : Int = 0,
                 nanoseconds : Int = 0) : Time::Span
      __of(((((weeks.to_i128 * 7 + days) * 24 + hours) * 60 + minutes) * 60 + seconds) * 1_000_000_000 + nanoseconds)
    end

    def self.zero : Time::Span
      ZERO
    end

    def self.additive_identity : Time::Span
      ZERO
    end

    # *total* counts nanoseconds. Its whole seconds must fit an Int64.
    def self.__of(total : Int128) : Time::Span
      raise OverflowError.new if total >= LIMIT || total <= -LIMIT - 1_000_000_000
      new(total)
    end

    private def initialize(@total : Int128)
    end

    def __total : Int128
      @total
    end

    def days : Int64
      to_i.tdiv(86_400)
    end

    def hours : Int32
      to_i.remainder(86_400).tdiv(3600).to_i32
    end

    def minutes : Int32
      to_i.remainder(3600).tdiv(60).to_i32
    end

    def seconds : Int32
      to_i.remainder(60).to_i32
    end

    def milliseconds : Int32
      nanoseconds.tdiv(1_000_000)
    end

    def microseconds : Int32
      nanoseconds.tdiv(1000)
    end

    def nanoseconds : Int32
      @total.remainder(1_000_000_000).to_i32
    end

    {% for unit, ratio in {weeks: "days / 7", days: "hours / 24", hours: "minutes / 60", minutes: "seconds / 60",
                           milliseconds: "nanoseconds / 1_000_000", microseconds: "nanoseconds / 1000"} %}
      def total_{{ unit }} : Float64
        total_{{ ratio.id }}
      end
    {% end %}

    def total_seconds : Float64
      to_i.to_f64 + nanoseconds / 1_000_000_000
    end

    def total_nanoseconds : Float64
      @total.to_f64
    end

    def to_f : Float64
      total_seconds
    end

    def to_i : Int64
      @total.tdiv(1_000_000_000).to_i64
    end

    def +(other : self) : Time::Span
      Span.__of(@total + other.__total)
    end

    def -(other : self) : Time::Span
      Span.__of(@total - other.__total)
    end

    def + : self
      self
    end

    def - : Time::Span
      Span.__of(-@total)
    end

    def *(number : Int) : Time::Span
      Span.__of(@total * number)
    end

    def *(number : Float) : Time::Span
      (total_nanoseconds * number).nanoseconds
    end

    def /(number : Int) : Time::Span
      Span.__of(@total.tdiv(number))
    end

    def /(number : Float) : Time::Span
      (total_nanoseconds / number).nanoseconds
    end

    def /(other : self) : Float64
      total_nanoseconds / other.total_nanoseconds
    end

    def <=>(other : self)
      @total <=> other.__total
    end

    def abs : Time::Span
      Span.__of(@total.abs)
    end

    def sign : Int32
      @total.sign
    end

    def zero? : Bool
      @total == 0
    end

    def positive? : Bool
      @total > 0
    end

    def negative? : Bool
      @total < 0
    end

    def from_now : Time
      Time.local + self
    end

    def ago : Time
      Time.local - self
    end

    def clone
      self
    end

    def inspect(io : IO) : Nil
      io << "-" if negative?
      io << days.abs << "." if days != 0
      io << hours.abs.to_s(precision: 2) << ":" << minutes.abs.to_s(precision: 2)
      io << ":" << seconds.abs.to_s(precision: 2)
      io << "." << nanoseconds.abs.to_s(precision: 9) if nanoseconds != 0
    end
  end
end
