module Colorize
  enum ColorANSI
    Default      = 39
    Black        = 30
    Red          = 31
    Green        = 32
    Yellow       = 33
    Blue         = 34
    Magenta      = 35
    Cyan         = 36
    LightGray    = 37
    DarkGray     = 90
    LightRed     = 91
    LightGreen   = 92
    LightYellow  = 93
    LightBlue    = 94
    LightMagenta = 95
    LightCyan    = 96
    White        = 97

    def fore(io : IO) : Nil
      io << value
    end

    def back(io : IO) : Nil
      io << value + 10
    end
  end

  record Color256, value : UInt8 do
    def fore(io : IO) : Nil
      io << "38;5;#{value}"
    end

    def back(io : IO) : Nil
      io << "48;5;#{value}"
    end
  end

  record ColorRGB, red : UInt8, green : UInt8, blue : UInt8 do
    def fore(io : IO) : Nil
      io << "38;2;#{red};#{green};#{blue}"
    end

    def back(io : IO) : Nil
      io << "48;2;#{red};#{green};#{blue}"
    end
  end

  alias Color = ColorANSI | Color256 | ColorRGB

  @[Flags]
  enum Mode
    Bold            = 1
    Bright          = 1
    Dim
    Underline
    Blink
    Reverse
    Hidden
    Italic
    BlinkFast
    Strikethrough
    DoubleUnderline
    Overline

    def __codes : Array(Int32)
      [1, 2, 4, 5, 7, 8, 3, 6, 9, 21, 53].map_with_index { |code, bit| code * value.bit(bit) }.select(&.positive?)
    end
  end
end
