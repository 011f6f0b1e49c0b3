require "./span"

struct Time
  enum DayOfWeek
    Monday    = 1
    Tuesday
    Wednesday
    Thursday
    Friday
    Saturday
    Sunday

    # Sunday may also be given as 0.
    def self.from_value(value : Int32) : self
      super(value == 0 ? 7 : value)
    end
  end

  def self.leap_year?(year : Int) : Bool
    raise ArgumentError.new("Invalid year") unless 1 <= year <= 9999
    year % (year % 100 == 0 ? 400 : 4) == 0
  end

  def self.days_in_year(year : Int) : Int32
    leap_year?(year) ? 366 : 365
  end

  def self.days_in_month(year : Int, month : Int) : Int32
    raise ArgumentError.new("Invalid month") unless 1 <= month <= 12
    february = leap_year?(year) ? 29 : 28
    month == 2 ? february : (month.odd? == (month < 8) ? 31 : 30)
  end

  def self.week_date(year : Int32, week : Int32, day_of_week : Int32 | DayOfWeek,
                     hour : Int32 = 0, minute : Int32 = 0, second : Int32 = 0, *,
                     nanosecond : Int32 = 0, location : Location = Location.local) : self
    # The 4th of January is always in the first week.
    anchor = utc(year, 1, 4, hour, minute, second, nanosecond: nanosecond)
    anchor.shift(weeks: week - 1, days: day_of_week.to_i - anchor.day_of_week.value).to_local_in(location)
  end

  # The fifth week is the month's last, even when it has only four such days.
  def self.month_week_date(year : Int32, month : Int32, week : Int32, day_of_week : Int32 | DayOfWeek,
                           hour : Int32 = 0, minute : Int32 = 0, second : Int32 = 0, *,
                           nanosecond : Int32 = 0, location : Location = Location.local) : self
    raise ArgumentError.new("Invalid week of month") unless 1 <= week <= 5
    day = (day_of_week.to_i - utc(year, month, 1).day_of_week.value) % 7 + 7 * week - 6
    day -= 7 if day > days_in_month(year, month)
    local(year, month, day, hour, minute, second, nanosecond: nanosecond, location: location)
  end

  @[Primitive("time.wall_seconds")]
  def self.__wall_seconds(year : Int32, month : Int32, day : Int32,
                          hour : Int32, minute : Int32, second : Int32) : Int64
  end

  @[Primitive("time.date")]
  def self.__date(wall : Int64) : Tuple(Int32, Int32, Int32)
  end

  @[Primitive("time.calendar_week")]
  def self.__calendar_week(wall : Int64) : Tuple(Int32, Int32)
  end

  def date : Tuple(Int32, Int32, Int32)
    Time.__date(@wall)
  end

  def calendar_week : Tuple(Int32, Int32)
    Time.__calendar_week(@wall)
  end

  def year : Int32
    date[0]
  end

  def month : Int32
    date[1]
  end

  def day : Int32
    date[2]
  end

  def hour : Int32
    (@wall // 3600 % 24).to_i32
  end

  def minute : Int32
    (@wall // 60 % 60).to_i32
  end

  def second : Int32
    (@wall % 60).to_i32
  end

  def millisecond : Int32
    @nanoseconds // 1_000_000
  end

  def nanosecond : Int32
    @nanoseconds
  end

  def time_of_day : Time::Span
    Span.new(seconds: @wall % 86_400, nanoseconds: @nanoseconds)
  end

  # The Unix epoch was a Thursday.
  def day_of_week : Time::DayOfWeek
    DayOfWeek.new(((@wall // 86_400 + 3) % 7).to_i32 + 1)
  end

  def day_of_year : Int32
    ((@wall - Time.__wall_seconds(year, 1, 1, 0, 0, 0)) // 86_400).to_i32 + 1
  end

  {% for day in %w(monday tuesday wednesday thursday friday saturday sunday) %}
    def {{ day.id }}? : Bool
      day_of_week.{{ day.id }}?
    end
  {% end %}

  {% for period, months in {year: 12, semester: 6, quarter: 3, month: 1} %}
    def at_beginning_of_{{ period }} : Time
      Time.local(year, month - (month - 1) % {{ months }}, 1, location: @location)
    end

    def at_end_of_{{ period }} : Time
      last_month = month + -month % {{ months }}
      last_day = Time.days_in_month(year, last_month)
      Time.local(year, last_month, last_day, 23, 59, 59, nanosecond: 999_999_999, location: @location)
    end
  {% end %}

  def at_beginning_of_week(start_day : Time::DayOfWeek = :monday) : Time
    shift(days: -((day_of_week.value - start_day.value) % 7)).at_beginning_of_day
  end

  def at_end_of_week : Time
    shift(days: 7 - day_of_week.value).at_end_of_day
  end

  def at_beginning_of_day : Time
    Time.__on_wall(@wall - @wall % 86_400, 0, @location)
  end

  def at_midday : Time
    Time.__on_wall(@wall - @wall % 86_400 + 43_200, 0, @location)
  end

  def at_end_of_day : Time
    Time.__on_wall(@wall - @wall % 86_400 + 86_399, 999_999_999, @location)
  end

  {% for period, seconds in {hour: 3600, minute: 60, second: 1} %}
    def at_beginning_of_{{ period }} : Time
      shift(-(@wall % {{ seconds }}), -@nanoseconds)
    end

    def at_end_of_{{ period }} : Time
      at_beginning_of_{{ period }}.shift({{ seconds - 1 }}, 999_999_999)
    end
  {% end %}
end
