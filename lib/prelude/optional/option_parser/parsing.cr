# Runs the handlers over the arguments, and leaves only those that no handler took.
class OptionParser
  def parse(args = ARGV) : Nil
    # A subcommand changes the options, for this parse only.
    saved = {@banner, @handlers.dup, @summary.dup, @unknown_args, @missing_option, @invalid_option, @before_each}
    begin
      consume(args)
    ensure
      @banner, @handlers, @summary, @unknown_args, @missing_option, @invalid_option, @before_each = saved
      @stopped = false
    end
  end

  private def consume(args : Array(String)) : Nil
    pending = args.dup
    unknown = [] of String
    while !@stopped && (arg = pending.shift?)
      @before_each.try(&.call(arg))
      pending.unshift(arg) if @stopped
      break if @stopped || arg == "--"
      unknown << arg unless handle(arg, pending)
    end
    args.replace(unknown + pending)
    @unknown_args.try(&.call(unknown.dup, pending))
    unknown.each do |flag|
      next unless flag.starts_with?('-') && flag != "-"
      (@invalid_option || raise InvalidOption.new(flag)).call(flag)
    end
  end

  private def handle(arg : String, pending : Array(String)) : Bool
    return handle_short(arg, pending) if arg.starts_with?('-') && !arg.starts_with?("--") && arg.size > 1
    flag, equals, value = arg.starts_with?("--") ? arg.partition('=') : {arg, "", ""}
    handler = @handlers[flag]?
    return false if !handler || (handler.value_type.none? && !equals.empty?)
    forget_subcommands unless flag.starts_with?('-')
    run(flag, handler, equals.empty? ? nil : value, pending)
    true
  end

  # `-abc` is three flags, unless one of them takes the rest as its value. Nothing runs if any is unknown.
  private def handle_short(arg : String, pending : Array(String)) : Bool
    calls = [] of {String, Handler, String?}
    (1...arg.size).each do |index|
      flag = "-#{arg[index]}"
      handler = @handlers[flag]?
      return false unless handler
      rest = arg[index + 1..]
      calls << {flag, handler, handler.value_type.none? || rest.empty? ? nil : rest}
      break unless handler.value_type.none?
    end
    calls.each { |flag, handler, value| run(flag, handler, value, pending) }
    true
  end

  private def run(flag : String, handler : Handler, value : String?, pending : Array(String)) : Nil
    if handler.value_type.required?
      value ||= pending.shift?
      (@missing_option || raise MissingOption.new(flag)).call(flag) unless value
    elsif handler.value_type.optional? && !@gnu_optional_args && !@handlers.has_key?(pending.first? || "")
      value ||= pending.shift?
    end
    handler.block.call(value || "")
  end

  private def forget_subcommands : Nil
    @handlers.select! { |flag, _| flag.starts_with?('-') }
    @summary.select! { |line| line[:description] && line[:label].starts_with?('-') }
  end
end
