require "../object/comparable"

# A file system path, POSIX or Windows. Nothing here touches the file system, except to ask for the current directory.
struct Path
  include Comparable(Path)

  class Error < Exception
  end

  enum Kind : UInt8
    POSIX
    WINDOWS

    def self.native : Kind
      POSIX
    end
  end

  SEPARATORS = {'/'}

  getter kind : Kind

  protected def initialize(@name : String, @kind : Kind)
  end

  {% for constructor, kind in {new: "POSIX", posix: "POSIX", windows: "WINDOWS"} %}
    def self.{{constructor}}(name : String = "") : Path
      new(name.check_no_null_byte, Kind::{{kind.id}})
    end

    def self.{{constructor}}(path : Path) : Path
      path.to_kind(Kind::{{kind.id}})
    end

    def self.{{constructor}}(name : String | Path, *parts : String | Path) : Path
      {{constructor}}(name).join(parts)
    end

    def self.{{constructor}}(parts : Enumerable) : Path
      {{constructor}}(parts.first? || "").join(parts.skip(1))
    end
  {% end %}

  def self.[](name : String | Path, *parts) : Path
    new(name, *parts)
  end

  def self.[](parts : Enumerable) : Path
    new(parts)
  end

  def self.home : Path
    new(ENV["HOME"]? || raise Error.new("Can't find the home directory: HOME is not set"))
  end

  def self.separators(kind)
    kind.windows? ? {'\\', '/'} : {'/'}
  end

  def separators
    Path.separators(@kind)
  end

  def windows? : Bool
    @kind.windows?
  end

  def posix? : Bool
    @kind.posix?
  end

  def native? : Bool
    posix?
  end

  def to_native : Path
    to_posix
  end

  def to_posix(*, mappings : Bool = true) : Path
    return self if posix?
    name = @name.gsub('\\', '/')
    Path.new(mappings ? name.tr(WINDOWS_STAND_INS, WINDOWS_RESERVED) : name, Kind::POSIX)
  end

  def to_windows(*, mappings : Bool = true) : Path
    return self if windows?
    Path.new(mappings ? @name.tr(WINDOWS_RESERVED, WINDOWS_STAND_INS) : @name, Kind::WINDOWS)
  end

  def to_kind(kind, *, mappings : Bool = true) : Path
    kind.posix? ? to_posix(mappings: mappings) : to_windows(mappings: mappings)
  end

  # Windows forbids these in a name; each has a stand-in at U+F000 plus its code.
  private WINDOWS_RESERVED  = "\"*:<>?\\| "
  private WINDOWS_STAND_INS = WINDOWS_RESERVED.gsub { |char| char + 0xf000 }

  def <=>(other : Path)
    order = comparable_name <=> other.comparable_name
    order == 0 ? @kind <=> other.kind : order
  end

  def ==(other : self)
    (self <=> other) == 0
  end

  def hash(hasher)
    {comparable_name, @kind}.hash(hasher)
  end

  def to_s : String
    @name
  end

  def to_s(io : IO)
    io << @name
  end

  def inspect(io : IO)
    io << (posix? ? "Path[#{@name.inspect}]" : "Path.windows(#{@name.inspect})")
  end

  protected def comparable_name : String
    windows? ? @name.downcase.gsub('/', '\\') : @name
  end

  private def named(name : String) : Path
    Path.new(name, @kind)
  end

  private def separator : Char
    windows? ? '\\' : '/'
  end

  private def separator?(char : Char?) : Bool
    char == '/' || char == separator
  end
end
