require "../io/errors"
require "../io/file_descriptor"

class File < IO::FileDescriptor
  class Error < IO::Error
    getter other : String?

    def initialize(message, *, file : String | Path, @other : String? = nil)
      super(message, target: file)
    end

    def file : String
      target.to_s
    end
  end

  class NotFoundError < Error
  end

  class AlreadyExistsError < Error
  end

  class AccessDeniedError < Error
  end

  class BadExecutableError < Error
  end

  class BadPatternError < Exception
  end
end

# What a file primitive raises. Its message is the POSIX name of the error.
class Loupe::HostFailure < Exception
end

module Loupe::Files
  # Yields the path as a string, and words a failure as Crystal does.
  def self.attempt(headline : String, path, other = nil, &)
    yield path.to_s
  rescue failure : HostFailure
    raise error(headline, path.to_s, other.try(&.to_s), Errno.parse?(failure.message.to_s) || Errno::EIO)
  end

  def self.error(headline : String, file : String, other : String?, errno : Errno) : File::Error
    message = "#{headline}: '#{file.inspect_unquoted}'#{" -> '#{other.inspect_unquoted}'" if other}: #{errno.message}"
    case errno
    when .enoent? then File::NotFoundError.new(message, file: file, other: other)
    when .eexist? then File::AlreadyExistsError.new(message, file: file, other: other)
    when .eacces? then File::AccessDeniedError.new(message, file: file, other: other)
    else               File::Error.new(message, file: file, other: other)
    end.__caused_by(errno)
  end

  @[Primitive("files.open")]
  def self.open(path : String, mode : String, permissions : Int32) : LoupeNative; end

  @[Primitive("files.list")]
  def self.list(path : String) : Array(String); end

  @[Primitive("files.current")]
  def self.current : String; end

  @[Primitive("files.change_directory")]
  def self.change_directory(path : String) : Nil; end

  @[Primitive("files.real_path")]
  def self.real_path(path : String) : String; end

  @[Primitive("files.remove")]
  def self.remove(path : String) : Nil; end

  @[Primitive("files.rename")]
  def self.rename(from : String, to : String) : Nil; end

  @[Primitive("files.make_directory")]
  def self.make_directory(path : String, permissions : Int32) : Nil; end

  @[Primitive("files.remove_directory")]
  def self.remove_directory(path : String) : Nil; end

  @[Primitive("files.make_link")]
  def self.make_link(target : String, path : String, symbolic : Bool) : Nil; end

  @[Primitive("files.read_link")]
  def self.read_link(path : String) : String; end

  @[Primitive("files.set_permissions")]
  def self.set_permissions(path : String, permissions : Int32) : Nil; end

  @[Primitive("files.set_modified")]
  def self.set_modified(path : String, milliseconds : Int64) : Nil; end

  @[Primitive("files.info")]
  def self.info(path : String, follow_symlinks : Bool) : LoupeNative?; end

  @[Primitive("files.type")]
  def self.type_of(info : LoupeNative) : UInt8; end

  @[Primitive("files.size")]
  def self.size_of(info : LoupeNative) : Int64; end

  @[Primitive("files.permissions")]
  def self.permissions_of(info : LoupeNative) : Int16; end

  @[Primitive("files.modified")]
  def self.modified_ms(info : LoupeNative) : Int64; end
end
