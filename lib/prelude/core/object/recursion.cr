module Loupe
  # For each kind of traversal, the objects that it is inside of.
  VISITS = new_visits

  @[Primitive("visits.new")]
  def self.new_visits : LoupeNative
  end
end

class Reference
  # Runs the block unless *traversal* is already inside this object, and tells whether it ran.
  private def exec_recursive(traversal : Symbol, &) : Bool
    return false unless __enter(Loupe::VISITS, traversal, self)
    begin
      yield
    ensure
      __leave(Loupe::VISITS, traversal)
    end
    true
  end

  # Lets the block fill *copy* and gives it back. A cycle that leads here again gets the first, unfinished copy.
  private def exec_recursive_clone(copy : self, &) : self
    return __companion(Loupe::VISITS, :clone) unless __enter(Loupe::VISITS, :clone, copy)
    begin
      yield
    ensure
      __leave(Loupe::VISITS, :clone)
    end
    copy
  end

  @[Primitive("visits.enter")]
  private def __enter(visits : LoupeNative, traversal : Symbol, companion) : Bool
  end

  @[Primitive("visits.companion")]
  private def __companion(visits : LoupeNative, traversal : Symbol) : self
  end

  @[Primitive("visits.leave")]
  private def __leave(visits : LoupeNative, traversal : Symbol) : Nil
  end
end
