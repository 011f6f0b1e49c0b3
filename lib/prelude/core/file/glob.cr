require "./dir"
require "./host"

# Shell patterns: `*`, `**`, `?`, `[a-z]` and `{a,b}`.
class Loupe::Glob
  getter found = [] of String

  def initialize(@dot_files : Bool, @follow_symlinks : Bool)
  end

  # Every pattern that the braces stand for.
  def self.alternatives(pattern : String) : Array(String)
    innermost = pattern.match(/(?<!\\)\{((?:\\.|[^{}\\])*)\}/)
    return [pattern] unless innermost
    choices = innermost[1].split(/(?<!\\),/)
    choices.flat_map { |choice| alternatives(innermost.pre_match + choice + innermost.post_match) }.uniq
  end

  def self.regex(pattern : String) : Regex
    source = pattern.gsub(/\\.?|(?<![^\/])\*\*(?:\/|\z)|\*+|\[[!^]?\]?(?:\\.|[^\]\\])*\]|./m) do |token|
      case token
      when "**/"              then "(?:.*/)?"
      when "?"                then "[^/]"
      when "["                then raise File::BadPatternError.new("unterminated character set")
      when "\\"               then raise File::BadPatternError.new("Empty escape character")
      when .starts_with?('*') then token == "**" && pattern.rpartition('/')[2] == token ? ".*" : "[^/]*"
      when .starts_with?('[') then token.sub(/\A\[!/, "[^")
      else                         Regex.escape(token.lchop('\\'))
      end
    end
    Regex.new("\\A#{source}\\z", Regex::Options::DOTALL)
  end

  def search(pattern : String) : Nil
    Glob.alternatives(pattern).each do |choice|
      steps = choice.split('/', remove_empty: true)
      steps[-1] = "*" if steps.last? == "**" && !choice.ends_with?('/')
      descend(choice.starts_with?('/') ? "/" : "", steps, choice.ends_with?('/'))
    end
  end

  # `directory` is empty or ends with a slash.
  private def descend(directory : String, steps : Array(String), directories_only : Bool) : Nil
    if steps.empty?
      @found << directory unless directory.empty?
    elsif steps.first == "**"
      descend(directory, steps[1..], directories_only)
      matching(directory, "*").each do |name|
        next unless File.info?(directory + name, @follow_symlinks).try(&.directory?)
        descend("#{directory}#{name}/", steps, directories_only)
      end
    else
      matching(directory, steps.first).each do |name|
        if steps.size == 1 && !directories_only
          @found << directory + name
        elsif Dir.exists?(directory + name)
          descend("#{directory}#{name}/", steps[1..], directories_only)
        end
      end
    end
  end

  private def matching(directory : String, step : String) : Array(String)
    return File.info?(directory + step, false) ? [step] : [] of String unless step.matches?(/[*?\[\\]/)
    regex = Glob.regex(step)
    shows_hidden = @dot_files || step.starts_with?('.')
    names = Dir.children(directory + ".").sort
    names.select { |name| regex.matches?(name) && (shows_hidden || !name.starts_with?('.')) }
  rescue File::Error
    [] of String
  end
end

class File
  @[Flags]
  enum MatchOptions
    DotFiles
    NativeHidden
    OSHidden

    def self.glob_default
      NativeHidden | OSHidden
    end
  end

  def self.match?(pattern : String, path : Path | String) : Bool
    Loupe::Glob.alternatives(pattern).any? { |choice| Loupe::Glob.regex(choice).matches?(path.to_s) }
  end
end

class Dir
  def self.glob(patterns : Enumerable, match : File::MatchOptions = File::MatchOptions.glob_default,
                follow_symlinks : Bool = false, *, match_hidden : Bool = false) : Array(String)
    glob = Loupe::Glob.new(match_hidden || match.dot_files?, follow_symlinks)
    patterns.each { |pattern| glob.search(pattern.to_s) }
    glob.found.uniq
  end

  def self.glob(*patterns : Path | String, match : File::MatchOptions = File::MatchOptions.glob_default,
                follow_symlinks : Bool = false, match_hidden : Bool = false) : Array(String)
    glob(patterns, match, follow_symlinks, match_hidden: match_hidden)
  end

  def self.glob(*patterns, **options, &) : Nil
    glob(*patterns, **options).each { |path| yield path }
  end

  def self.[](*patterns, **options) : Array(String)
    glob(*patterns, **options)
  end
end
