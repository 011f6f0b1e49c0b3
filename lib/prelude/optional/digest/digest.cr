require "base64"

abstract class Digest
  class FinalizedError < Exception
  end

  module ClassMethods
    def digest(data) : Bytes
      new.update(data).final
    end

    def digest(&) : Bytes
      context = new
      yield context
      context.final
    end

    def hexdigest(data) : String
      digest(data).hexstring
    end

    def hexdigest(&) : String
      digest { |context| yield context }.hexstring
    end

    def base64digest(data) : String
      Base64.strict_encode(digest(data))
    end

    def base64digest(&) : String
      Base64.strict_encode(digest { |context| yield context })
    end
  end

  @finished = false

  abstract def update_impl(data : Bytes) : Nil
  abstract def final_impl(dst : Bytes) : Nil
  abstract def reset_impl : Nil
  abstract def digest_size : Int32

  def update(data) : self
    raise FinalizedError.new("finish already called") if @finished
    update_impl(data.to_slice)
    self
  end

  def update(io : IO) : self
    update(io.getb_to_end)
  end

  def <<(data) : self
    update(data)
  end

  def file(file_name : Path | String) : self
    update(File.read(file_name))
  end

  def final(dst : Bytes = Bytes.new(digest_size)) : Bytes
    raise FinalizedError.new("finish already called") if @finished
    unless dst.size == digest_size
      raise ArgumentError.new("Incorrect data size: #{dst.size}, expected: #{digest_size}")
    end
    @finished = true
    final_impl(dst)
    dst
  end

  def hexfinal : String
    final.hexstring
  end

  def hexfinal(dst : Bytes) : Nil
    dst.copy_from(hexfinal.to_slice)
  end

  def hexfinal(io : IO) : Nil
    io << hexfinal
  end

  def reset : self
    @finished = false
    reset_impl
    self
  end
end

# Keeps the message and hashes it in one go, with the including class's `__hash`.
module Loupe::BufferedDigest
  @message = [] of UInt8

  def update_impl(data : Bytes) : Nil
    @message.concat(data)
  end

  def final_impl(dst : Bytes) : Nil
    dst.copy_from(Slice.__view(self.class.__hash(@message)))
  end

  def reset_impl : Nil
    @message.clear
  end

  def dup
    super.tap &.__unshare
  end

  def __unshare : Nil
    @message = @message.dup
  end
end
