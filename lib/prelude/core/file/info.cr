require "./host"

# What the file system knows about a path.
class File
  enum Type : UInt8
    File
    Directory
    Symlink
    Socket
    Pipe
    CharacterDevice
    BlockDevice
    Unknown

    def device?
      character_device? || block_device?
    end
  end

  @[Flags]
  enum Permissions : Int16
    OtherExecute = 0o001
    OtherWrite   = 0o002
    OtherRead    = 0o004
    OtherAll     = 0o007
    GroupExecute = 0o010
    GroupWrite   = 0o020
    GroupRead    = 0o040
    GroupAll     = 0o070
    OwnerExecute = 0o100
    OwnerWrite   = 0o200
    OwnerRead    = 0o400
    OwnerAll     = 0o700

    def to_s : String
      letters = "rwxrwxrwx".chars.map_with_index { |letter, index| value.bit(8 - index) == 1 ? letter : '-' }
      "#{letters.join} (0o#{value.to_s(8)})"
    end

    def to_s(io : IO) : Nil
      io << to_s
    end
  end

  struct Info
    def initialize(@info : LoupeNative)
    end

    def size : Int64
      Loupe::Files.size_of(@info)
    end

    def permissions : Permissions
      Permissions.new(Loupe::Files.permissions_of(@info))
    end

    def type : Type
      Type.new(Loupe::Files.type_of(@info))
    end

    def modification_time : Time
      Time.unix_ms(Loupe::Files.modified_ms(@info))
    end

    delegate file?, directory?, symlink?, to: type

    # These three judge by the owner's permissions.
    def self.readable?(path : Path | String) : Bool
      !!::File.info?(path).try(&.permissions.owner_read?)
    end

    def self.writable?(path : Path | String) : Bool
      !!::File.info?(path).try(&.permissions.owner_write?)
    end

    def self.executable?(path : Path | String) : Bool
      !!::File.info?(path).try(&.permissions.owner_execute?)
    end
  end

  def self.info?(path : Path | String, follow_symlinks = true) : Info?
    found = Loupe::Files.attempt("Unable to get file info", path) { |name| Loupe::Files.info(name, follow_symlinks) }
    found ? Info.new(found) : nil
  end

  def self.info(path : Path | String, follow_symlinks = true) : Info
    info?(path, follow_symlinks) || raise Loupe::Files.error("Unable to get file info", path.to_s, nil, Errno::ENOENT)
  end

  def self.exists?(path : Path | String) : Bool
    !info?(path).nil?
  end

  def self.file?(path : Path | String) : Bool
    !!info?(path).try(&.file?)
  end

  def self.directory?(path : Path | String) : Bool
    !!info?(path).try(&.directory?)
  end

  def self.symlink?(path : Path | String) : Bool
    !!info?(path, follow_symlinks: false).try(&.symlink?)
  end

  def self.size(filename : Path | String) : Int64
    info(filename).size
  end

  def self.empty?(path : Path | String) : Bool
    size(path) == 0
  end

  # By real path, so two hard links count as different files.
  def self.same?(path1 : Path | String, path2 : Path | String, follow_symlinks = false) : Bool
    return expand_path(path1) == expand_path(path2) if !follow_symlinks && (symlink?(path1) || symlink?(path2))
    realpath(path1) == realpath(path2)
  end

  {% for test in %w(readable? writable? executable?) %}
    def self.{{test.id}}(path : Path | String) : Bool
      Info.{{test.id}}(path)
    end
  {% end %}
end
