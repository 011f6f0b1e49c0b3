require "./option_parser/parsing"

# Declares a command line's options and subcommands, and prints their summary.
class OptionParser
  class Exception < ::Exception
  end

  class InvalidOption < Exception
    def initialize(option)
      super("Invalid option: #{option}")
    end
  end

  class MissingOption < Exception
    def initialize(option)
      super("Missing option: #{option}")
    end
  end

  enum FlagValue
    Required
    Optional
    None
  end

  record Handler, value_type : FlagValue, block : String ->

  setter banner : String?
  property? gnu_optional_args : Bool
  property summary_indent : String = "    "
  getter summary_width : Int32 = 32

  @handlers = {} of String => Handler
  # A line without a description is a separator.
  @summary = [] of {label: String, description: String?}
  @stopped = false
  @unknown_args : Proc(Array(String), Array(String), Nil)?
  @missing_option : Proc(String, Nil)?
  @invalid_option : Proc(String, Nil)?
  @before_each : Proc(String, Nil)?

  def initialize(*, @gnu_optional_args : Bool = false)
  end

  def self.new(*, gnu_optional_args : Bool = false, &)
    parser = new(gnu_optional_args: gnu_optional_args)
    yield parser
    parser
  end

  def self.parse(args = ARGV, *, gnu_optional_args : Bool = false, &) : self
    parser = new(gnu_optional_args: gnu_optional_args)
    yield parser
    parser.parse(args)
    parser
  end

  def summary_width=(width : Int32)
    raise ArgumentError.new("Negative summary width: #{width}") if width < 0
    @summary_width = width
  end

  def on(flag : String, description : String, &block : String ->)
    @summary << {label: flag, description: description.as(String?)}
    register([flag], block)
  end

  def on(short_flag : String, long_flag : String, description : String, &block : String ->)
    {short_flag: short_flag, long_flag: long_flag}.each do |name, flag|
      next if flag.empty? || flag.starts_with?('-')
      raise ArgumentError.new("Argument '#{name}' (#{flag.inspect}) must start with a dash (-)")
    end
    @summary << {label: "#{short_flag}, #{long_flag}", description: description.as(String?)}
    register([short_flag, long_flag], block)
  end

  def separator(message = "") : Nil
    @summary << {label: message.to_s, description: nil.as(String?)}
  end

  def unknown_args(&@unknown_args : Array(String), Array(String) ->)
  end

  def missing_option(&@missing_option : String ->)
  end

  def invalid_option(&@invalid_option : String ->)
  end

  def before_each(&@before_each : String ->)
  end

  def stop : Nil
    @stopped = true
  end

  def to_s(io : IO) : Nil
    io << @banner << '\n' if @banner
    io << @summary.join('\n') { |line| summary_line(line[:label], line[:description]) }
  end

  private def summary_line(label : String, description : String?) : String
    return label unless description
    continuation = "\n#{@summary_indent}#{" " * @summary_width} "
    gap = label.size > @summary_width ? continuation : " "
    "#{@summary_indent}#{label.ljust(@summary_width)}#{gap}#{description.gsub('\n', continuation)}"
  end

  # The flags share one handler, which takes a value if any of them names one.
  private def register(definitions : Array(String), block : String ->) : Nil
    parts = definitions.map { |definition| split_definition(definition) }
    handler = Handler.new(parts.min_of { |_, value_type| value_type }, block)
    parts.each { |name, _| @handlers[name] = handler unless name.empty? }
  end

  private def split_definition(definition : String) : {String, FlagValue}
    found = definition.match(/\A(--[^\s=\[]+|-[^-])([\s=]*)(.*)\z/)
    return {definition, FlagValue::None} unless found && found[0] != found[1]
    {found[1], found[3].starts_with?('[') ? FlagValue::Optional : FlagValue::Required}
  end
end
