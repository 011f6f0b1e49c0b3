class Steppable::StepIterator(T, L, B)
  include Iterator(T)

  @started = false
  @finished = false

  def initialize(@current : T, @limit : L, @step : B, @exclusive : Bool)
  end

  def next
    return stop if @finished
    if !@started
      @started = true
      return @current if Steppable.__starts?(@current, @limit, @step, @exclusive)
    elsif Steppable.__continues?(@current, @limit, @step, @exclusive)
      return @current += @step
    end
    @finished = true
    stop
  end
end

struct Int
  private class TimesIterator(T)
    include Iterator(T)

    def initialize(@index : T, @count : T)
    end

    def next
      return stop unless @index < @count
      value = @index
      @index += 1
      value
    end
  end

  def times
    TimesIterator(typeof(self)).new(self - self, self)
  end

  def upto(to)
    step(to: to, by: 1)
  end

  def downto(to)
    step(to: to, by: -1)
  end

  def to(to)
    step(to: to)
  end
end
