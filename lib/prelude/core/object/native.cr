# The host value behind an IO, a generator and the like. It has no tag to ask, but shows up when its owner is inspected.
class LoupeNative
  def inspect(io : IO) : Nil
    io << "<native>"
  end

  def pretty_print(pp : PrettyPrint) : Nil
    pp.text("<native>")
  end
end
