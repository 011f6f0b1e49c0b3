module Crystal
  # The running state of a hash code. It is an enum because an enum is held as a bare number, so hashing allocates
  # nothing. Each method gives the next state.
  enum Hasher
    Initial = 0

    def self.new : self
      Initial
    end

    @[Primitive("hasher.result")]
    def result : UInt64
    end

    # Equal numbers hash alike, whatever their types.
    @[Primitive("hasher.number")]
    def number(value : Int::Primitive | Float::Primitive) : Crystal::Hasher
    end

    @[Primitive("hasher.string")]
    def string(value : String) : Crystal::Hasher
    end

    # Adds *part* so that the order of such additions does not matter.
    @[Primitive("hasher.unordered")]
    def __unordered(part : Crystal::Hasher) : Crystal::Hasher
    end

    def int(value)
      number(value)
    end

    def float(value)
      number(value)
    end

    def nil
      number(-2)
    end

    def bool(value)
      number(value ? -3 : -4)
    end

    def char(value)
      number(value.ord)
    end

    def enum(value)
      number(value.value)
    end

    def symbol(value)
      string(value.to_s)
    end

    def reference(value)
      number(value.object_id)
    end

    def class(value)
      string(value.name)
    end

    def bytes(value)
      value.reduce(self) { |hasher, byte| hasher.number(byte) }
    end
  end
end
