struct Number
  SI_PREFIXES = {
    {'q', 'r', 'y', 'z', 'a', 'f', 'p', 'n', 'µ', 'm'},
    {nil, 'k', 'M', 'G', 'T', 'P', 'E', 'Z', 'Y', 'R', 'Q'},
  }

  SI_PREFIXES_PADDED = ->(magnitude : Int32, _number : Float64) do
    magnitude = Number.prefix_index(magnitude)
    {magnitude, magnitude == 0 ? " " : Number.si_prefix(magnitude)}
  end

  def self.si_prefix(magnitude : Int, prefixes = SI_PREFIXES) : Char?
    index = magnitude // 3
    side = prefixes[magnitude < 0 ? 0 : 1]
    side[index.clamp(-side.size, side.size - 1)]
  end

  # The power of ten, a multiple of *group*, whose prefix suits a number of that magnitude.
  def self.prefix_index(i : Int32, *, group : Int32 = 3, prefixes = SI_PREFIXES) : Int32
    ((i > 0 ? i - 1 : i) // group).clamp(-prefixes[0].size, prefixes[1].size - 1) * group
  end

  # The forms that take an IO come first: an untyped first parameter would accept the IO too.
  def format(io : IO, separator = '.', delimiter = ',', decimal_places : Int? = nil, *,
             group : Int = 3, only_significant : Bool = false) : Nil
    io << format(separator, delimiter, decimal_places, group: group, only_significant: only_significant)
  end

  def format(separator = '.', delimiter = ',', decimal_places : Int? = nil, *,
             group : Int = 3, only_significant : Bool = false) : String
    places = decimal_places ? Math.max(decimal_places.to_i32, 0) : -1
    text = decimal_places ? round(decimal_places).__decimal_text(places) : to_s
    Number.__punctuate(text, separator.to_s, delimiter.to_s, places, group.to_i32, only_significant)
  end

  def humanize(io : IO, precision = 3, separator = '.', delimiter = ',', *,
               base = 10 ** 3, significant = true, unit_separator = nil, prefixes = SI_PREFIXES) : Nil
    io << humanize(precision, separator, delimiter,
      base: base, significant: significant, unit_separator: unit_separator, prefixes: prefixes)
  end

  def humanize(io : IO, precision = 3, separator = '.', delimiter = ',', *,
               base = 10 ** 3, significant = true, unit_separator = nil, &) : Nil
    io << humanize(precision, separator, delimiter,
      base: base, significant: significant, unit_separator: unit_separator) { |power, number| yield power, number }
  end

  # The block maps a magnitude to the power of ten to divide by, the unit, and optionally whether to show a fraction.
  def humanize(precision = 3, separator = '.', delimiter = ',', *,
               base = 10 ** 3, significant = true, unit_separator = nil, &) : String
    number = to_f64
    return number.to_s unless number.finite?
    digits = number.__whole_digits
    number = number.round(precision - digits) if significant
    choice = yield (digits > 0 ? digits : digits - 1), to_f64
    exponent, unit = choice[0], choice[1].to_s
    places = precision.to_i32
    places += exponent - digits if significant
    places = 0 if choice[2]? == false
    scale = base.to_f64 ** (exponent.abs / 3)
    scaled = exponent < 0 ? number * scale : number / scale
    text = scaled.format(separator, delimiter, places, only_significant: significant)
    unit.empty? ? text : "#{text}#{unit_separator}#{unit}"
  end

  def humanize(precision = 3, separator = '.', delimiter = ',', *,
               base = 10 ** 3, significant = true, unit_separator = nil, prefixes = SI_PREFIXES) : String
    humanize(precision, separator, delimiter,
      base: base, significant: significant, unit_separator: unit_separator) do |magnitude, number|
      if prefixes.is_a?(Proc)
        prefixes.call(magnitude, number)
      else
        exponent = Number.prefix_index(magnitude, prefixes: prefixes)
        {exponent, Number.si_prefix(exponent, prefixes)}
      end
    end
  end

  # Exact up to at least *places* digits after the point.
  def __decimal_text(places : Int32) : String
    to_s
  end

  # *places* is -1 to keep the digits of *text*.
  @[Primitive("number.punctuate")]
  def self.__punctuate(text : String, separator : String, delimiter : String, places : Int32, group : Int32,
                       only_significant : Bool) : String
  end
end

struct Float32
  def __decimal_text(places : Int32) : String
    to_f64.__decimal_text(places)
  end
end

struct Float64
  @[Primitive("float.decimal_text")]
  def __decimal_text(places : Int32) : String
  end

  # How many digits stand before the point; less than one for each zero that follows it.
  @[Primitive("float.whole_digits")]
  def __whole_digits : Int32
  end
end

struct Int
  enum BinaryPrefixFormat
    IEC
    JEDEC
  end

  def humanize_bytes(precision : Int = 3, separator = '.', *, significant : Bool = true, unit_separator = nil,
                     format : BinaryPrefixFormat = :IEC) : String
    humanize(precision, separator, nil,
      base: 1024, significant: significant, unit_separator: unit_separator) do |magnitude|
      exponent = Number.prefix_index(magnitude)
      prefix = Number.si_prefix(exponent).to_s
      unit = exponent == 0 ? "B" : (format.iec? ? "#{prefix}iB" : "#{prefix.upcase}B")
      {exponent, unit, exponent > 0}
    end
  end

  def humanize_bytes(io : IO, precision : Int = 3, separator = '.', *, significant : Bool = true,
                     unit_separator = nil, format : BinaryPrefixFormat = :IEC) : Nil
    io << humanize_bytes(precision, separator, significant: significant, unit_separator: unit_separator, format: format)
  end
end
