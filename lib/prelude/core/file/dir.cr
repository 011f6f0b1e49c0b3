require "../enumerable/enumerable"
require "../iterator/iterable"

# The entries of a directory, as they were when it was opened.
class Dir
  include Enumerable(String)
  include Iterable(String)

  getter path : String
  @names : Array(String)
  @position = 0

  def initialize(path : Path | String)
    @path = path.to_s
    @names = [".", ".."] + Dir.children(path)
  end

  def self.open(path : Path | String) : self
    new(path)
  end

  def self.open(path : Path | String, & : self ->)
    yield new(path)
  end

  def read : String?
    name = @names[@position]?
    @position += 1 if name
    name
  end

  def rewind : self
    @position = 0
    self
  end

  def close : Nil
    @names.clear
  end

  def each(& : String ->) : Nil
    while name = read
      yield name
    end
  end

  def each : Iterator(String)
    entries.each
  end

  def entries : Array(String)
    names = [] of String
    each { |name| names << name }
    names
  end

  def each_child(& : String ->) : Nil
    children.each { |name| yield name }
  end

  def each_child : Iterator(String)
    children.each
  end

  def children : Array(String)
    entries - [".", ".."]
  end

  def info : File::Info
    File.info(@path)
  end

  def to_s(io : IO) : Nil
    io << "#<Dir:" << @path << '>'
  end

  def inspect(io : IO) : Nil
    to_s(io)
  end

  def pretty_print(pp)
    pp.text inspect
  end

  def self.children(dirname : Path | String) : Array(String)
    Loupe::Files.attempt("Error opening directory", dirname) { |name| Loupe::Files.list(name) }
  end

  def self.entries(dirname : Path | String) : Array(String)
    new(dirname).entries
  end

  def self.each(dirname : Path | String, & : String ->)
    entries(dirname).each { |name| yield name }
  end

  def self.each_child(dirname : Path | String, & : String ->)
    children(dirname).each { |name| yield name }
  end

  def self.current : String
    Loupe::Files.attempt("Error getting current directory", "./") { Loupe::Files.current }
  end

  def self.cd(path : Path | String) : String
    Loupe::Files.attempt("Error while changing directory", path) { |name| Loupe::Files.change_directory(name) }
    path.to_s
  end

  def self.cd(path : Path | String, &)
    previous = current
    cd(path)
    begin
      yield
    ensure
      cd(previous)
    end
  end

  def self.tempdir : String
    (ENV["TMPDIR"]? || "/tmp").rchop('/')
  end

  def self.exists?(path : Path | String) : Bool
    File.directory?(path)
  end

  def self.empty?(path : Path | String) : Bool
    children(path).empty?
  end

  def self.mkdir(path : Path | String, mode : Int32 = 0o777) : Nil
    Loupe::Files.attempt("Unable to create directory", path) { |name| Loupe::Files.make_directory(name, mode) }
  end

  def self.mkdir_p(path : Path | String, mode : Int32 = 0o777) : Nil
    (Path.new(path).parents << Path.new(path)).each { |directory| mkdir(directory, mode) unless exists?(directory) }
  end

  def self.delete(path : Path | String) : Nil
    Loupe::Files.attempt("Unable to remove directory", path) { |name| Loupe::Files.remove_directory(name) }
  end

  def self.delete?(path : Path | String) : Bool
    delete(path)
    true
  rescue File::NotFoundError
    false
  end
end
