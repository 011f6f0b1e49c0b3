# Called for a multiple assignment with a splat, with the number of its other targets.
def __check_unpack(size : Int, wanted : Int32) : Nil
  raise IndexError.new("Multiple assignment count mismatch") if size < wanted
end
