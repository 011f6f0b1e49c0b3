module Enumerable(T)
  def join(io : IO, separator = "") : Nil
    started = false
    each do |element|
      io << separator if started
      started = true
      element.to_s(io)
    end
  end

  def join(separator, io : IO) : Nil
    join(io, separator)
  end

  def join(separator = "") : String
    parts = Array(String).new
    each { |element| parts << __interpolate(element) }
    parts.__join(separator.to_s)
  end

  def join(io : IO, separator = "", & : T, IO ->)
    started = false
    each do |element|
      io << separator if started
      started = true
      yield element, io
    end
  end

  def join(separator, io : IO, &)
    join(io, separator) { |element, target| yield element, target }
  end

  def join(separator = "", & : T ->)
    parts = Array(String).new
    each { |element| parts << __interpolate(yield element) }
    parts.__join(separator.to_s)
  end

  private def __inspect_elements(io : IO, opening : String, closing : String) : Nil
    io << opening
    started = false
    each do |element|
      io << ", " if started
      started = true
      element.inspect(io)
    end
    io << closing
  end
end
