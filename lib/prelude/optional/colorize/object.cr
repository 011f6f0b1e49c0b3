require "./colors"

struct Colorize::Object(T)
  @fore : Color = ColorANSI::Default
  @back : Color = ColorANSI::Default
  @mode : Mode = Mode::None
  @enabled : Bool

  def initialize(@object : T)
    @enabled = Colorize.enabled?
  end

  {% for color in %w(default black red green yellow blue magenta cyan light_gray dark_gray light_red light_green
                    light_yellow light_blue light_magenta light_cyan white) %}
    def {{color.id}}
      fore(ColorANSI::{{color.camelcase.id}})
    end

    def on_{{color.id}}
      back(ColorANSI::{{color.camelcase.id}})
    end
  {% end %}

  {% for mode in %w(bold bright dim underline blink reverse hidden italic blink_fast strikethrough double_underline
                   overline) %}
    def {{mode.id}}
      mode(Mode::{{mode.camelcase.id}})
    end
  {% end %}

  {% for layer in %w(fore back) %}
    def {{layer.id}}(color : Color) : self
      @{{layer.id}} = color
      self
    end

    def {{layer.id}}(color : Symbol) : self
      {{layer.id}}(ColorANSI.parse?(color.to_s) || raise ArgumentError.new("Unknown color: #{color}"))
    end

    def {{layer.id}}({{layer.id}} index : UInt8) : self
      {{layer.id}}(Color256.new(index))
    end

    def {{layer.id}}(r : UInt8, g : UInt8, b : UInt8) : self
      {{layer.id}}(ColorRGB.new(r, g, b))
    end
  {% end %}

  def on(color : Symbol)
    back(color)
  end

  def mode(mode : Mode) : self
    @mode |= mode
    self
  end

  def toggle(flag)
    @enabled = !!flag
    self
  end

  def to_s(io : IO) : Nil
    surround(io) { io << @object }
  end

  def inspect(io : IO) : Nil
    surround(io) { @object.inspect(io) }
  end

  def surround(io = STDOUT, &)
    return yield io unless @enabled
    Colorize.__surround(io, codes) { yield io }
  end

  def ansi_escape : String
    String.build { |io| ansi_escape(io) }
  end

  def ansi_escape(io : IO) : Nil
    Colorize.__switch(io, "", codes)
  end

  private def codes : String
    list = [] of String
    list << String.build { |io| @fore.fore(io) } unless @fore == ColorANSI::Default
    list << String.build { |io| @back.back(io) } unless @back == ColorANSI::Default
    @mode.__codes.each { |code| list << code.to_s }
    list.join(';')
  end
end
