require "./io"

enum Errno
  NONE         =  0
  EPERM        =  1
  ENOENT       =  2
  EINTR        =  4
  EIO          =  5
  EBADF        =  9
  EAGAIN       = 11
  ENOMEM       = 12
  EACCES       = 13
  EBUSY        = 16
  EEXIST       = 17
  EXDEV        = 18
  ENOTDIR      = 20
  EISDIR       = 21
  EINVAL       = 22
  EMFILE       = 24
  EFBIG        = 27
  ENOSPC       = 28
  ESPIPE       = 29
  EROFS        = 30
  EPIPE        = 32
  ENAMETOOLONG = 36
  ENOTEMPTY    = 39
  ELOOP        = 40

  def message : String
    Errno.__wording(to_s)
  end

  @[Primitive("errno.wording")]
  def self.__wording(name : String) : String; end
end

# An exception that an operating-system call caused.
module SystemError
  @os_error : Errno?

  def os_error : Errno?
    @os_error
  end

  def __caused_by(@os_error : Errno?) : self
    self
  end
end

class IO::Error < Exception
  include SystemError

  getter target : String?

  def initialize(message : String? = nil, cause : Exception? = nil, *, target = nil)
    @target = target.try(&.to_s)
    super(message, cause)
  end
end

class IO::EOFError < IO::Error
  def initialize(message = "End of file reached")
    super(message)
  end
end

class IO::TimeoutError < IO::Error
end
