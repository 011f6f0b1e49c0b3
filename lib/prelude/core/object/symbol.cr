require "./comparable"

struct Symbol
  include Comparable(Symbol)

  # Whether a symbol literal of this name must be written with quotes.
  @[Primitive("symbol.needs_quotes")]
  def self.needs_quotes?(string : String) : Bool
  end

  # An operator or `_` is a plain symbol, but not a plain key.
  @[Primitive("symbol.key_needs_quotes")]
  def self.needs_quotes_for_named_argument?(string : String) : Bool
  end

  def self.quote_for_named_argument(name : String) : String
    needs_quotes_for_named_argument?(name) ? name.inspect : name
  end

  def self.quote_for_named_argument(io : IO, name : String) : Nil
    io << quote_for_named_argument(name)
  end

  # Numbers are handed out in the order in which they are asked for.
  def to_i : Int32
    Loupe::SYMBOL_NUMBERS.put_if_absent(self) { Loupe::SYMBOL_NUMBERS.size }
  end

  def <=>(other : Symbol)
    to_s <=> other.to_s
  end

  def to_s(io : IO) : Nil
    io << to_s
  end

  def inspect : String
    name = to_s
    ":" + (Symbol.needs_quotes?(name) ? name.inspect : name)
  end

  def inspect(io : IO) : Nil
    io << inspect
  end

  def clone
    self
  end
end

module Loupe
  SYMBOL_NUMBERS = {} of Symbol => Int32
end
