class Exception
  def to_s(io : IO) : Nil
    io << message
  end

  def inspect(io : IO) : Nil
    io << "#<" << self.class.name << ":" << message << ">"
  end

  def inspect_with_backtrace : String
    String.build { |io| inspect_with_backtrace(io) }
  end

  def inspect_with_backtrace(io : IO) : Nil
    io << message << " (" << self.class.name << ")\n"
    backtrace?.try &.each { |frame| io << "  from " << frame << "\n" }
    if reason = cause
      io << "Caused by: "
      reason.inspect_with_backtrace(io)
    end
  end
end

class KeyError < Exception
end

class RuntimeError < Exception
end

{% for name, default in {
                          ArgumentError:            "Argument error",
                          DivisionByZeroError:      "Division by 0",
                          IndexError:               "Index out of bounds",
                          InvalidByteSequenceError: "Invalid byte sequence in UTF-8 string",
                          NilAssertionError:        "Nil assertion failed",
                          OverflowError:            "Arithmetic overflow",
                          TypeCastError:            "Type Cast error",
                        } %}
  class {{ name }} < Exception
    def initialize(message = {{ default }})
      super(message)
    end
  end
{% end %}

class NotImplementedError < Exception
  def initialize(item)
    super("Not Implemented: #{item}")
  end
end
