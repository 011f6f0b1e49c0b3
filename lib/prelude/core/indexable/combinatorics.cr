require "./selections"

module Indexable(T)
  {% for name in [:permutation.id, :combination.id, :repeated_combination.id] %}
    def {{name}}s(size : Int = self.size) : Array(Array(T))
      each_{{name}}(size).to_a
    end

    def each_{{name}}(size : Int = self.size, reuse = false, &) : Nil
      each_{{name}}(size, reuse).each { |selection| yield selection }
    end

    def each_{{name}}(size : Int = self.size, reuse = false)
      pool = to_a.dup
      picker = Loupe::{{name.camelcase}}s.new(pool.size, size.to_i)
      Loupe::SelectionIterator(T, typeof(picker)).new(pool, picker, reuse)
    end
  {% end %}

  def cartesian_product(*others : Indexable)
    each_cartesian(*others).to_a
  end

  def each_cartesian(*others : Indexable, &)
    each_cartesian(*others).each { |row| yield row }
  end

  def each_cartesian(*others : Indexable)
    factors = {self, *others}
    odometer = Loupe::Odometer.new(factors.to_a { |factor| factor.size.to_i })
    Loupe::CallIterator(typeof(Loupe.product_row(odometer.picks, 0, *factors))).new do
      odometer.advance ? Loupe.product_row(odometer.picks, 0, *factors) : Iterator.stop
    end
  end

  def self.cartesian_product(indexables : Indexable(Indexable))
    Indexable.each_cartesian(indexables).to_a
  end

  def self.each_cartesian(indexables : Indexable(Indexable), reuse = false, &)
    Indexable.each_cartesian(indexables, reuse).each { |row| yield row }
  end

  def self.each_cartesian(indexables : Indexable(Indexable), reuse = false)
    Loupe::ProductIterator(typeof(indexables), typeof(Enumerable.element_type(Enumerable.element_type(indexables))))
      .new(indexables, reuse)
  end
end

module Loupe
  class SelectionIterator(T, P)
    include Iterator(Array(T))

    @shared : Array(T)?

    def initialize(@pool : Array(T), @picker : P, reuse)
      @shared = reuse ? Loupe.batch(reuse, T) : nil
    end

    def next
      return stop unless @picker.advance
      selection = Loupe.refill(@shared, T)
      @picker.picks.each { |pick| selection << @pool.unsafe_fetch(pick) }
      selection
    end
  end

  class ProductIterator(F, T)
    include Iterator(Array(T))

    @shared : Array(T)?

    def initialize(@factors : F, reuse)
      @odometer = Odometer.new(factors.to_a { |factor| factor.size.to_i })
      @shared = reuse ? Loupe.batch(reuse, T) : nil
    end

    def next
      return stop unless @odometer.advance
      row = Loupe.refill(@shared, T)
      @odometer.picks.each { |pick| row << @factors[row.size][pick] }
      row
    end
  end

  def self.product_row(picks, position, factor)
    {factor[picks[position]]}
  end

  def self.product_row(picks, position, factor, following, *rest)
    {factor[picks[position]], *product_row(picks, position + 1, following, *rest)}
  end

  # The emptied array that an iterator reuses, or a new one if it reuses none.
  def self.refill(shared, type : U.class) forall U
    shared ? shared.clear : Array(U).new
  end
end
