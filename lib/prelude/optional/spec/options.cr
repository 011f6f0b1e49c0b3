# The command line of a spec run, and the examples that it selects.
class Spec::Options
  getter? verbose = false
  getter? fails_fast = false
  getter? colors : Bool
  @pattern : String? = nil
  @locations = [] of {String, Int32}
  @tags = [] of String
  @excluded_tags = [] of String

  def initialize(arguments : Array(String))
    @colors = STDOUT.tty? && ENV.fetch("NO_COLOR", "").empty?
    rest = arguments.dup
    while option = rest.shift?
      case option
      when "-e", "--example"  then @pattern = value_of(option, rest)
      when "--tag"            then add_tag(value_of(option, rest))
      when "--location"       then add_location(value_of(option, rest))
      when "--fail-fast"      then @fails_fast = true
      when "-v", "--verbose"  then @verbose = true
      when "--color"          then @colors = true
      when "--no-color"       then @colors = false
      when .starts_with?('-') then abort "Error: unknown spec option '#{option}'", 2
      end
    end
  end

  def selects?(example : Example) : Bool
    pattern = @pattern
    lineage = example.lineage
    return false if pattern && lineage.none?(&.description.includes?(pattern))
    tags = example.all_tags
    return false if @excluded_tags.any? { |tag| tags.includes?(tag) }
    return false unless @tags.empty? || @tags.any? { |tag| tags.includes?(tag) }
    lines = @locations.select { |(file, _)| lineage.any?(&.file.==(file)) }
    lines.empty? || lines.any? { |(file, line)| lineage.includes?(ROOT.item_at(file, line)) }
  end

  private def value_of(option : String, rest : Array(String)) : String
    rest.shift? || abort "Error: spec option '#{option}' needs a value", 2
  end

  private def add_tag(tag : String) : Nil
    tag.starts_with?('~') ? @excluded_tags << tag.lchop : @tags << tag
  end

  private def add_location(location : String) : Nil
    file, _, line = location.rpartition(':')
    @locations << {file, line.to_i? || abort("Error: location '#{location}' must be file:line", 2)}
  end
end
