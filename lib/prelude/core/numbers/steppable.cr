module Steppable
  def step(*, to limit = nil, by step, exclusive : Bool = false, &) : Nil
    # Adding a zero of the step's type gives the first value the type of all later ones.
    current = self + (step - step)
    return unless Steppable.__starts?(current, limit, step, exclusive)
    while true
      yield current
      break unless Steppable.__continues?(current, limit, step, exclusive)
      current += step
    end
  end

  def step(*, to limit = nil, by step, exclusive : Bool = false)
    start = self + (step - step)
    Steppable.__starts?(start, limit, step, exclusive)
    StepIterator(typeof(start), typeof(limit), typeof(step)).new(start, limit, step, exclusive)
  end

  def self.__starts?(start, limit, step, exclusive : Bool) : Bool
    return !exclusive if start == limit
    raise ArgumentError.new("Zero step size") if step.sign == 0
    limit.nil? || __ahead?(limit <=> start, step, exclusive)
  end

  # Never forms `current + step`, which may overflow just past the limit.
  def self.__continues?(current, limit, step, exclusive : Bool) : Bool
    return true if limit.nil?
    current != limit && __ahead?(__room(current, limit, step), step, exclusive)
  end

  @[Primitive("int.step_room")]
  private def self.__room(current : Int::Primitive, limit : Int::Primitive, step : Int::Primitive) : Int32
  end

  private def self.__room(current, limit, step)
    limit - step <=> current
  end

  private def self.__ahead?(order, step, exclusive : Bool) : Bool
    return false unless order
    order == 0 ? !exclusive : (order > 0) == (step.sign > 0)
  end
end
