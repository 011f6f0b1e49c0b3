module Loupe
  # Defines `select!` and `reject!` for a mutable indexable that has `pop(n)`.
  macro define_sifting
    def select!(& : T ->) : self
      reject! { |element| !(yield element) }
    end

    def select!(pattern) : self
      reject! { |element| !(pattern === element) }
    end

    def reject!(& : T ->) : self
      kept = 0
      each do |element|
        next if yield element
        self[kept] = element
        kept += 1
      end
      pop(size - kept) if kept < size
      self
    end

    def reject!(pattern) : self
      reject! { |element| pattern === element }
    end
  end
end
