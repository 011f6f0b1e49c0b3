class Object
  def hash
    hash(Crystal::Hasher.new).result
  end
end

struct Struct
  def hash(hasher)
    {% for field in @type.instance_vars %}
      hasher = @{{ field.name }}.hash(hasher)
    {% end %}
    hasher
  end
end

struct Nil
  def hash(hasher)
    hasher.nil
  end
end

class Reference
  def hash(hasher)
    hasher.reference(self)
  end
end

class Class
  def hash(hasher)
    hasher.class(self)
  end
end

struct Bool
  def hash(hasher)
    hasher.bool(self)
  end
end

struct Symbol
  def hash(hasher)
    hasher.symbol(self)
  end
end

struct Enum
  def hash(hasher)
    hasher.enum(self)
  end
end

struct Number
  def hash(hasher)
    hasher.number(self)
  end
end

# The commonest keys get the same code from a single primitive.
class String
  @[Primitive("hash.string")]
  def hash : UInt64
  end

  def hash(hasher)
    hasher.string(self)
  end
end

struct Char
  @[Primitive("hash.number")]
  def hash : UInt64
  end

  def hash(hasher)
    hasher.char(self)
  end
end

struct Int32
  @[Primitive("hash.number")]
  def hash : UInt64
  end
end

struct Int64
  @[Primitive("hash.number")]
  def hash : UInt64
  end
end
