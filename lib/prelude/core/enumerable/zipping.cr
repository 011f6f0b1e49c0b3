module Enumerable(T)
  {% for mark in ["", "?"] %}
    def zip{{mark.id}}(*others : Indexable | Iterable | Iterator, &)
      sources = Loupe::Zip.sources(*others)
      index = 0
      each do |element|
        yield Loupe::Zip.row{{mark.id}}(element, index, *sources)
        index += 1
      end
    end

    def zip{{mark.id}}(*others : Indexable | Iterable | Iterator)
      sources = Loupe::Zip.sources(*others)
      rows = Array(typeof(Loupe::Zip.row{{mark.id}}(Enumerable.element_type(self), 0, *sources))).new
      each { |element| rows << Loupe::Zip.row{{mark.id}}(element, rows.size, *sources) }
      rows
    end
  {% end %}
end

# Tuples of sources are walked by recursion on their types, which spares a macro expansion at start-up.
module Loupe::Zip
  def self.sources(other)
    {source(other)}
  end

  def self.sources(other, following, *rest)
    {source(other), *sources(following, *rest)}
  end

  def self.source(other)
    other.is_a?(Indexable) ? other : other.each.__pull
  end

  {% for mark in ["", "?"] %}
    def self.row{{mark.id}}(element, index, source)
      {element, take{{mark.id}}(source, index)}
    end

    def self.row{{mark.id}}(element, index, source, following, *rest)
      {element, *row{{mark.id}}(take{{mark.id}}(source, index), index, following, *rest)}
    end

    def self.take{{mark.id}}(source : Indexable, index)
      source[index]{{mark.id}}
    end
  {% end %}

  def self.take(source, index)
    element = source.call
    element.is_a?(Iterator::Stop) ? raise(IndexError.new) : element
  end

  def self.take?(source, index)
    element = source.call
    element.is_a?(Iterator::Stop) ? nil : element
  end
end
