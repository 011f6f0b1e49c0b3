class Exception
  @message : String?
  @cause : Exception?

  def initialize(@message : String? = nil, @cause : Exception? = nil)
  end

  def message : String?
    @message
  end

  def cause : Exception?
    @cause
  end

  # Nil until the exception is raised.
  @[Primitive("core.backtrace")]
  def backtrace? : Array(String)?
  end

  def backtrace : Array(String)
    backtrace?.not_nil!
  end
end

@[Primitive("core.raise")]
def raise(exception : Exception) : NoReturn
end

def raise(message : String) : NoReturn
  raise Exception.new(message)
end

@[Primitive("core.caller")]
def caller : Array(String)
end
