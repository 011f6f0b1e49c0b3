class Array(T)
  def pretty_print(pp : PrettyPrint) : Nil
    pp.text("[...]") unless exec_recursive(:pretty_print) { pp.list("[", self, "]") }
  end
end

class Deque(T)
  def pretty_print(pp : PrettyPrint) : Nil
    pp.text("Deque{...}") unless exec_recursive(:pretty_print) { pp.list("Deque{", self, "}") }
  end
end

class Hash(K, V)
  def pretty_print(pp : PrettyPrint) : Nil
    first_visit = exec_recursive(:pretty_print) do
      pp.list("{", self, "}") do |entry|
        pp.group do
          entry[0].pretty_print(pp)
          pp.text(" =>")
          pp.nest do
            pp.breakable
            entry[1].pretty_print(pp)
          end
        end
      end
    end
    pp.text("{...}") unless first_visit
  end
end

struct Set(T)
  def pretty_print(pp : PrettyPrint) : Nil
    pp.list("Set{", self, "}")
  end
end

struct Slice(T)
  def pretty_print(pp : PrettyPrint) : Nil
    pp.list(T == UInt8 ? "Bytes[" : "Slice[", self, "]")
  end
end

struct StaticArray(T, N)
  def pretty_print(pp : PrettyPrint) : Nil
    pp.list("StaticArray[", self, "]")
  end
end

struct Tuple
  def pretty_print(pp : PrettyPrint) : Nil
    pp.list("{", self, "}")
  end
end

struct NamedTuple
  def pretty_print(pp : PrettyPrint) : Nil
    pp.group(1, "{", "}") do
      each_with_index do |key, value, index|
        pp.comma if index > 0
        Loupe.pretty_field(pp, Symbol.quote_for_named_argument(key.to_s) + ": ", value)
      end
    end
  end
end
