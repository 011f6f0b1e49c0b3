# Macros write a type for each unit, so that adding metres to seconds is a type error. Try:
#   loupe expand samples/units.cr
macro unit(name, symbol)
  record {{ name }}, amount : Float64 do
    def +(other : self)
      {{ name }}.new(amount + other.amount)
    end

    def to_s(io : IO)
      io << amount.round(2) << ' ' << {{ symbol }}
    end
  end

  struct Number
    def {{ name.id.underscore }}
      {{ name }}.new(to_f)
    end
  end
end

unit Metres, "m"
unit Secs, "s"
unit Speed, "m/s"

struct Metres
  def /(time : Secs)
    Speed.new(amount / time.amount)
  end
end

distance = 60.metres + 40.metres
puts "#{distance} in #{9.58.secs} is #{distance / 9.58.secs}"
puts typeof(distance / 1.secs)
