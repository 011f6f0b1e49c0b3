require "./span"

struct Time::MonthSpan
  getter value : Int64

  def initialize(value : Int)
    @value = value.to_i64
  end

  def from_now : Time
    Time.local + self
  end

  def ago : Time
    Time.local - self
  end
end

{% for unit, nanoseconds in {
                              week: 604_800_000_000_000, day: 86_400_000_000_000, hour: 3_600_000_000_000,
                              minute: 60_000_000_000, second: 1_000_000_000, millisecond: 1_000_000,
                              microsecond: 1000, nanosecond: 1,
                            } %}
  struct Int
    def {{ unit }}s : Time::Span
      Time::Span.__of(to_i128 * {{ nanoseconds }})
    end

    def {{ unit }} : Time::Span
      {{ unit }}s
    end
  end

  struct Float
    def {{ unit }}s : Time::Span
      whole = trunc.to_i128 * {{ nanoseconds }}
      Time::Span.__of(whole + ((self - trunc).to_f64 * {{ nanoseconds }}).round_away.to_i128)
    end
  end
{% end %}

struct Int
  def months : Time::MonthSpan
    Time::MonthSpan.new(self)
  end

  def month : Time::MonthSpan
    months
  end

  def years : Time::MonthSpan
    Time::MonthSpan.new(to_i64 * 12)
  end

  def year : Time::MonthSpan
    years
  end
end
