require "./io"

# Reads the files that ARGV names one after another, taking them from it, or STDIN if it names none.
class IO::ARGF < IO
  @current : IO::FileDescriptor?
  @started = false
  @path : String?

  def initialize(@argv : Array(String), @stdin : IO::FileDescriptor)
  end

  def read(slice : Bytes) : Int32
    source.try(&.read(slice)) || 0
  end

  def peek : Bytes?
    source.try(&.peek)
  end

  def gets_to_end : String
    text = ""
    while io = source
      text += io.gets_to_end
    end
    text
  end

  def write(slice : Bytes) : NoReturn
    raise IO::Error.new("Can't write to ARGF")
  end

  def path : String
    @path || @argv.first? || "-"
  end

  protected def __gets(delimiter : String, limit : Int32, chomp : Bool) : String?
    line = nil
    while io = source
      line = "#{line}#{io.__gets(delimiter, limit - (line ? line.bytesize : 0), false)}"
      break if line.ends_with?(delimiter) || line.bytesize >= limit
    end
    line && chomp ? line.chomp(delimiter) : line
  end

  # The first input that still has bytes.
  private def source : IO::FileDescriptor?
    @current = @stdin if !@started && @argv.empty?
    @started = true
    until (io = @current) && !io.__at_end?
      io.close if io.is_a?(File)
      @current = nil
      return nil if @argv.empty?
      @current = File.new(@path = @argv.shift)
    end
    @current
  end
end

ARGF = IO::ARGF.new(ARGV, STDIN)
