module Loupe::Process
  @[Primitive("process.name")]
  def self.program_name : String; end

  @[Primitive("process.arguments")]
  def self.arguments : Array(String); end

  @[Primitive("process.exit")]
  def self.exit(status : Int32) : NoReturn; end

  EXIT_HANDLERS = [] of Int32, Exception? ->
end

PROGRAM_NAME = Loupe::Process.program_name
ARGV         = Loupe::Process.arguments

def at_exit(&handler : Int32, Exception? ->) : Nil
  Loupe::Process::EXIT_HANDLERS << handler
end

# Runs the `at_exit` handlers, the latest first, and gives the status to exit with.
def __finish(status : Int32, error : Exception?) : Int32
  while handler = Loupe::Process::EXIT_HANDLERS.pop?
    begin
      handler.call(status, error)
    rescue failure
      STDERR << "Error running at_exit handler: #{failure.message}\n"
      status = 1 if status == 0
    end
  end
  status
end

def exit(status = 0) : NoReturn
  Loupe::Process.exit(__finish(status.to_i, nil))
end

def abort(message = nil, status = 1) : NoReturn
  STDERR.puts message if message
  exit status
end

class Process
  # Unlike the top-level `exit`, this runs no `at_exit` handler.
  def self.exit(status : Int32 = 0) : NoReturn
    Loupe::Process::EXIT_HANDLERS.clear
    Loupe::Process.exit(status)
  end
end
