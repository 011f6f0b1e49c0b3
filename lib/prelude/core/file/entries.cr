require "./host"

# File names, and changes to the directory entries that they name.
class File
  def self.dirname(path : Path | String) : String
    Path.new(path).dirname
  end

  def self.basename(path : Path | String, suffix : String? = nil) : String
    Path.new(path).basename(suffix)
  end

  def self.extname(filename : Path | String) : String
    Path.new(filename).extension
  end

  def self.join(*parts : String | Path) : String
    join(parts)
  end

  def self.join(parts : Enumerable) : String
    Path.new(parts).to_s
  end

  def self.expand_path(path : Path | String, dir = nil, *, home = false) : String
    Path.new(path).expand(dir || Dir.current, home: home).to_s
  end

  def self.realpath(path : Path | String) : String
    Loupe::Files.attempt("Error resolving real path", path) { |name| Loupe::Files.real_path(name) }
  end

  def self.real_path(path : Path | String) : String
    realpath(path)
  end

  def self.delete(path : Path | String) : Nil
    Loupe::Files.attempt("Error deleting file", path) { |name| Loupe::Files.remove(name) }
  end

  def self.delete?(path : Path | String) : Bool
    delete(path)
    true
  rescue NotFoundError
    false
  end

  def self.rename(old_filename : Path | String, new_filename : Path | String) : Nil
    Loupe::Files.attempt("Error renaming file", old_filename, new_filename) do |name|
      Loupe::Files.rename(name, new_filename.to_s)
    end
  end

  def self.link(old_path : Path | String, new_path : Path | String) : Nil
    Loupe::Files.attempt("Error creating link", old_path, new_path) do |name|
      Loupe::Files.make_link(name, new_path.to_s, false)
    end
  end

  def self.symlink(old_path : Path | String, new_path : Path | String) : Nil
    Loupe::Files.attempt("Error creating symlink", old_path, new_path) do |name|
      Loupe::Files.make_link(name, new_path.to_s, true)
    end
  end

  def self.readlink(path : Path | String) : String
    Loupe::Files.attempt("Cannot read link", path) { |name| Loupe::Files.read_link(name) }
  end

  def self.readlink?(path : Path | String) : String?
    symlink?(path) ? readlink(path) : nil
  end

  def self.chmod(path : Path | String, permissions : Int | Permissions) : Nil
    Loupe::Files.attempt("Error changing permissions", path) do |name|
      Loupe::Files.set_permissions(name, permissions.to_i)
    end
  end

  # The host keeps only the time of modification.
  def self.utime(atime : Time, mtime : Time, filename : Path | String) : Nil
    Loupe::Files.attempt("Error setting time on file", filename) do |name|
      Loupe::Files.set_modified(name, mtime.to_unix_ms)
    end
  end

  def self.touch(filename : Path | String, time : Time = Time.utc) : Nil
    new(filename, "a").close unless exists?(filename)
    utime(time, time, filename)
  end
end
