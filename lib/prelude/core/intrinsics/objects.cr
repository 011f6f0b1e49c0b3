class Object
  @[Primitive("core.class")]
  def class : self.class
  end

  @[Primitive("core.type_id")]
  def crystal_type_id : Int32
  end

  @[Primitive("core.shallow_copy")]
  def __shallow_copy : self
  end
end

class Reference
  @[Primitive("core.object_id")]
  def object_id : UInt64
  end

  @[Primitive("core.same")]
  def same?(other : Reference) : Bool
  end

  def same?(other : Nil) : Bool
    false
  end
end

class Class
  def class
    Class
  end

  @[Primitive("core.class_name")]
  def name : String
  end

  def to_s : String
    name
  end

  def inspect : String
    name
  end

  @[Primitive("core.same")]
  def ==(other : Class) : Bool
  end

  def ===(other)
    other.is_a?(self)
  end
end
