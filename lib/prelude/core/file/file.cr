require "./host"

# An open file, and whole files read or written at once.
class File
  SEPARATOR                  = '/'
  SEPARATOR_STRING           = "/"
  NULL                       = "/dev/null"
  DEFAULT_CREATE_PERMISSIONS = Permissions.new(0o644)

  getter path : String

  def initialize(filename : Path | String, mode = "r", perm = 0o644, encoding = nil, invalid = nil, blocking = nil)
    access = mode.delete('b')
    raise "Invalid file open mode: '#{mode}'" unless {"r", "w", "a"}.includes?(access.rchop('+'))
    @path = filename.to_s
    @fd = -1
    @stream = Loupe::Files.attempt("Error opening file with mode '#{mode}'", filename) do |name|
      Loupe::Files.open(name, access, perm.to_i)
    end
    set_encoding(encoding, invalid) if encoding
  end

  def self.open(filename : Path | String, mode = "r", perm = 0o644, encoding = nil, invalid = nil,
                blocking = nil) : self
    new(filename, mode, perm, encoding, invalid)
  end

  def self.open(filename : Path | String, mode = "r", perm = 0o644, encoding = nil, invalid = nil, blocking = nil, &)
    file = new(filename, mode, perm, encoding, invalid)
    begin
      yield file
    ensure
      file.close
    end
  end

  def self.read(filename : Path | String, encoding = nil, invalid = nil, blocking = nil) : String
    open(filename, encoding: encoding, invalid: invalid, &.gets_to_end)
  end

  def self.each_line(filename : Path | String, encoding = nil, invalid = nil, chomp = true, blocking = nil, &)
    open(filename, encoding: encoding, invalid: invalid) do |file|
      file.each_line(chomp: chomp) { |line| yield line }
    end
  end

  def self.read_lines(filename : Path | String, encoding = nil, invalid = nil, chomp = true,
                      blocking = nil) : Array(String)
    read(filename, encoding, invalid).lines(chomp)
  end

  def self.write(filename : Path | String, content, perm = 0o644, encoding = nil, invalid = nil, mode = "w",
                 blocking = nil)
    open(filename, mode, perm, encoding, invalid) do |file|
      case content
      when Bytes then file.write(content)
      when IO    then IO.copy(content, file)
      else            file.print(content)
      end
    end
  end

  def self.copy(src : String | Path, dst : String | Path) : Nil
    write(dst, read(src))
    chmod(dst, info(src).permissions)
  end

  def self.same_content?(path1 : Path | String, path2 : Path | String) : Bool
    read(path1) == read(path2)
  end

  def self.tempname(prefix : String?, suffix : String?, *, dir : String = Dir.tempdir)
    join(dir, "#{"#{prefix}-" if prefix}#{Random.new.hex(8)}#{suffix}")
  end

  def self.tempname(suffix : String? = nil, *, dir : String = Dir.tempdir)
    tempname(nil, suffix, dir: dir)
  end

  def self.tempfile(prefix : String?, suffix : String?, *, dir : String = Dir.tempdir, encoding = nil, invalid = nil)
    new(join(dir, "#{prefix}#{Random.new.hex(8)}#{suffix}"), "w+", 0o600, encoding, invalid)
  end

  def self.tempfile(suffix : String? = nil, *, dir : String = Dir.tempdir, encoding = nil, invalid = nil)
    tempfile(nil, suffix, dir: dir, encoding: encoding, invalid: invalid)
  end

  # Gives the file, closed.
  def self.tempfile(*affixes, **options, &)
    file = tempfile(*affixes, **options)
    begin
      yield file
    ensure
      file.close
    end
    file
  end

  def fd : Int32
    raise IO::Error.new("Loupe does not support the descriptor of a File")
  end

  def size : Int64
    Loupe::Stream.size(@stream)
  end

  def info : Info
    File.info(@path)
  end

  def truncate(size = 0) : Nil
    Loupe::Stream.truncate(@stream, size)
  end

  def rename(new_filename : Path | String) : Nil
    File.rename(@path, new_filename)
    @path = new_filename.to_s
  end

  def chmod(permissions : Int | Permissions) : Nil
    File.chmod(@path, permissions)
  end

  def utime(atime : Time, mtime : Time) : Nil
    File.utime(atime, mtime, @path)
  end

  def touch(time : Time = Time.utc) : Nil
    File.touch(@path, time)
  end

  def delete : Nil
    File.delete(@path)
  end

  def inspect(io : IO) : Nil
    io << "#<File:" << @path << (closed? ? " (closed)>" : ">")
  end
end
