require "./colorize/colors"
require "./colorize/object"

module Colorize
  @@enabled : Bool?
  # The codes of the `surround` blocks that are running, innermost last.
  @@active = [] of String

  def self.enabled? : Bool
    enabled = @@enabled
    enabled.nil? ? on_tty_only! : enabled
  end

  def self.enabled=(enabled : Bool)
    @@enabled = enabled
  end

  def self.on_tty_only! : Bool
    @@enabled = default_enabled?(STDOUT, STDERR)
  end

  def self.default_enabled?(stdout : IO, stderr : IO = stdout) : Bool
    stdout.tty? && stderr.tty? && ENV["TERM"]? != "dumb" && ENV.fetch("NO_COLOR", "").empty?
  end

  def self.reset(io = STDOUT)
    io << "\e[0m" if enabled?
  end

  def self.with : Colorize::Object(String)
    "".colorize
  end

  # Switches `io` to the given codes for the block, and then back to those of the enclosing block.
  def self.__surround(io, codes : String, &)
    outer = @@active.last? || ""
    __switch(io, outer, codes)
    @@active << codes
    begin
      yield
    ensure
      @@active.pop
      __switch(io, codes, outer)
    end
  end

  def self.__switch(io, from : String, to : String) : Nil
    io << "\e[" << [from.empty? ? "" : "0", to].reject(&.empty?).join(';') << 'm' unless from == to
  end

  module ObjectExtensions
    def colorize : Colorize::Object
      Colorize::Object.new(self)
    end

    def colorize(fore : UInt8)
      colorize.fore(fore)
    end

    def colorize(r : UInt8, g : UInt8, b : UInt8)
      colorize.fore(r, g, b)
    end

    def colorize(fore : Color)
      colorize.fore(fore)
    end

    def colorize(fore : Symbol)
      colorize.fore(fore)
    end
  end
end

class Object
  include Colorize::ObjectExtensions
end
