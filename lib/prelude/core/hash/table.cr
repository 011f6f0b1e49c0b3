module Loupe
  # A hash's entries in insertion order. An entry's position holds until the next insertion, so removal never
  # disturbs a loop. A missing entry has the position -1.
  class Table(K, V)
    @[Primitive("table.create")]
    def self.create : self
    end

    @[Primitive("table.copy")]
    def copy : self
    end

    @[Primitive("table.size")]
    def size : Int32
    end

    # Gives -2 if only the key's own `hash` and `==` can tell.
    @[Primitive("table.find")]
    def find(key) : Int32
    end

    # Sets or adds an entry, unless only the key's own `hash` and `==` can place it.
    @[Primitive("table.put")]
    def put?(key : K, value : V) : Bool
    end

    # Whether entries are filed under the codes given to `add`, rather than under codes of the table's making.
    @[Primitive("table.takes_codes")]
    def takes_codes? : Bool
    end

    @[Primitive("table.add")]
    def add(code : Int32, key : K, value : V) : Nil
    end

    @[Primitive("table.first_coded")]
    def first_coded(code : Int32) : Int32
    end

    @[Primitive("table.next_coded")]
    def next_coded(position : Int32) : Int32
    end

    # The first entry at or after the position.
    @[Primitive("table.seek")]
    def seek(position : Int32) : Int32
    end

    # All positions are below this.
    @[Primitive("table.extent")]
    def extent : Int32
    end

    @[Primitive("table.last")]
    def last : Int32
    end

    @[Primitive("table.key_at")]
    def key_at(position : Int32) : K
    end

    @[Primitive("table.value_at")]
    def value_at(position : Int32) : V
    end

    @[Primitive("table.set_value")]
    def set_value(position : Int32, value : V) : Nil
    end

    @[Primitive("table.remove")]
    def remove(position : Int32) : Nil
    end

    @[Primitive("table.clear")]
    def clear : Nil
    end

    @[Primitive("table.by_identity")]
    def by_identity? : Bool
    end

    # Only for an empty table.
    @[Primitive("table.use_identity")]
    def use_identity : Nil
    end

    def locate(key) : Int32
      position = find(key)
      position >= -1 ? position : search(key)
    end

    def store(key : K, value : V) : Nil
      store_coded(key, value) unless put?(key, value)
    end

    # Entries that the block adds are not visited.
    def each_position(&) : Nil
      limit = extent
      position = seek(0)
      while position >= 0 && position < limit
        yield position
        position = seek(position &+ 1)
      end
    end

    private def search(key) : Int32
      return search(key, code_of(key)) if takes_codes?
      each_position { |position| return position if key_at(position) == key }
      -1
    end

    private def search(key, code : Int32) : Int32
      position = first_coded(code)
      while position >= 0 && !same_key?(key_at(position), key)
        position = next_coded(position)
      end
      position
    end

    private def store_coded(key, value) : Nil
      code = code_of(key)
      position = search(key, code)
      position >= 0 ? set_value(position, value) : add(code, key, value)
    end

    private def code_of(key) : Int32
      by_identity? && key.responds_to?(:object_id) && !key.is_a?(String) ? key.object_id.to_i32! : key.hash.to_i32!
    end

    private def same_key?(held, key) : Bool
      if by_identity? && held.responds_to?(:object_id) && !held.is_a?(String)
        key.responds_to?(:object_id) && held.object_id == key.object_id
      else
        held == key ? true : false
      end
    end
  end
end
