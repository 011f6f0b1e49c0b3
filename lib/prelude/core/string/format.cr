# `sprintf`. A native formatter reads the format and says which argument it wants next, and as what.
module Loupe::Format
  def self.apply(format : String, args) : String
    formatter = start(format)
    until done?(formatter)
      if key = wanted_name(formatter)
        give_named(formatter, args, key)
      else
        give(formatter, args[index(formatter, args.size)])
      end
    end
    result(formatter)
  end

  private def self.give_named(formatter, args, key) : Nil
    args.each do |arg|
      return give(formatter, arg[key]) if arg.is_a?(Hash | NamedTuple) && args.size == 1
    end
    raise ArgumentError.new("One hash or named tuple required")
  end

  private def self.give(formatter, arg) : Nil
    if wanted(formatter) == 's'
      text(formatter, __interpolate(arg))
    elsif arg.is_a?(Int32 | Int64 | Float64)
      number(formatter, arg)
    elsif arg.is_a?(Int)
      digits(formatter, arg.to_s)
    else
      give_converted(formatter, arg, wanted(formatter))
    end
  end

  private def self.give_converted(formatter, arg, kind : Char) : Nil
    if kind == 'c'
      return text(formatter, arg.to_s) if arg.is_a?(Char)
      refuse("a char or integer", arg)
    elsif kind == 'd'
      return digits(formatter, arg.to_i.to_s) if arg.responds_to?(:to_i)
      refuse("an integer", arg)
    else
      return number(formatter, arg.to_f64) if arg.responds_to?(:to_f64)
      refuse("a float", arg)
    end
  end

  private def self.refuse(expected : String, arg) : NoReturn
    raise ArgumentError.new("Expected #{expected}, not #{arg.inspect}")
  end

  @[Primitive("format.start")]
  private def self.start(format : String) : LoupeNative; end

  @[Primitive("format.done")]
  private def self.done?(formatter : LoupeNative) : Bool; end

  @[Primitive("format.wanted")]
  private def self.wanted(formatter : LoupeNative) : Char; end

  @[Primitive("format.name")]
  private def self.wanted_name(formatter : LoupeNative) : String?; end

  @[Primitive("format.index")]
  private def self.index(formatter : LoupeNative, count : Int32) : Int32; end

  @[Primitive("format.text")]
  private def self.text(formatter : LoupeNative, text : String) : Nil; end

  @[Primitive("format.number")]
  private def self.number(formatter : LoupeNative, value : Number) : Nil; end

  @[Primitive("format.digits")]
  private def self.digits(formatter : LoupeNative, digits : String) : Nil; end

  @[Primitive("format.result")]
  private def self.result(formatter : LoupeNative) : String; end
end

def sprintf(format_string, *args) : String
  Loupe::Format.apply(format_string, args)
end

def sprintf(format_string, args : Array | Tuple) : String
  Loupe::Format.apply(format_string, args)
end

class String
  def %(other) : String
    sprintf(self, other)
  end
end
