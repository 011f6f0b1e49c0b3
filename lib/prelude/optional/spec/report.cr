# Prints progress, then the failures and the summary.
class Spec::Report
  RED    = 31
  GREEN  = 32
  YELLOW = 33
  CYAN   = 36

  @count = 0
  @pending = [] of Example
  @failures = [] of {Example, Exception}
  @errors = [] of {Example, Exception}

  def initialize(@options : Options)
  end

  def success? : Bool
    @failures.empty? && @errors.empty?
  end

  def enter(group : ExampleGroup) : Nil
    puts outlined(group) if @options.verbose? && group.parent
  end

  # `problem` is nil for an example that passed.
  def record(example : Example, problem : Exception?) : Nil
    @count += 1
    case problem
    when nil
      show_progress(example, ".", GREEN)
    when ExamplePending
      @pending << example
      show_progress(example, "*", YELLOW)
    when AssertionFailed
      @failures << {example, problem.as(Exception)}
      show_progress(example, "F", RED)
    else
      @errors << {example, problem.as(Exception)}
      show_progress(example, "E", RED)
    end
  end

  def finish(elapsed : Time::Span, is_focused : Bool, is_aborted : Bool) : Nil
    problems = @failures + @errors
    puts unless @options.verbose?
    puts "\nPending:" unless @pending.empty?
    @pending.each { |example| puts paint("  #{example.full_description}", YELLOW) }
    puts "\nFailures:" unless problems.empty?
    problems.each_with_index(1) { |(example, problem), number| show_problem(example, problem, number) }
    puts
    puts paint("Aborted!", RED) if is_aborted
    puts "Finished in #{readable(elapsed)}"
    summary = "#{@count} examples, #{@failures.size} failures, #{@errors.size} errors, #{@pending.size} pending"
    puts paint(summary, success? ? (@pending.empty? ? GREEN : YELLOW) : RED)
    puts paint("Only running `focus: true`", CYAN) if is_focused
    puts "\nFailed examples:\n\n" unless problems.empty?
    problems.each do |(example, _)|
      puts paint("loupe spec #{place(example.file, example.line)}", RED) + paint(" # #{example.full_description}", CYAN)
    end
  end

  private def show_progress(example : Example, mark : String, color : Int32) : Nil
    print paint(@options.verbose? ? outlined(example) + "\n" : mark, color)
    STDOUT.flush
  end

  private def show_problem(example : Example, problem : Exception, number : Int32) : Nil
    puts "\n#{number.to_s.rjust(3)}) #{example.full_description}"
    if problem.is_a?(SpecError)
      source = File.file?(problem.file) ? File.read_lines(problem.file)[problem.line - 1]? : nil
      puts paint("     Failure/Error: #{source.strip}", RED) if source
      show_indented(problem.message.to_s)
      puts "\n" + paint("     # #{place(problem.file, problem.line)}", CYAN)
    else
      show_indented(problem.inspect_with_backtrace)
    end
  end

  private def show_indented(text : String) : Nil
    puts
    text.each_line { |line| puts paint("       #{line}", RED) }
  end

  private def outlined(item : Item) : String
    "  " * (item.lineage.size - 1) + item.description
  end

  private def place(file : String, line : Int32) : String
    "#{file.lchop(Dir.current.chomp('/') + '/')}:#{line}"
  end

  private def readable(elapsed : Time::Span) : String
    milliseconds = elapsed.total_milliseconds
    return "#{(milliseconds * 1000).round.to_i} microseconds" if milliseconds < 1
    milliseconds < 1000 ? "#{milliseconds.round(2)} milliseconds" : "#{elapsed.total_seconds.round(2)} seconds"
  end

  private def paint(text : String, color : Int32) : String
    @options.colors? ? "\e[#{color}m#{text}\e[0m" : text
  end
end
