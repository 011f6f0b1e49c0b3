module Comparable(T)
  abstract def <=>(other : T)

  def <(other : T) : Bool
    order = self <=> other
    order ? order < 0 : false
  end

  def <=(other : T)
    order = self <=> other
    order ? order <= 0 : false
  end

  def >(other : T) : Bool
    order = self <=> other
    order ? order > 0 : false
  end

  def >=(other : T)
    order = self <=> other
    order ? order >= 0 : false
  end

  def ==(other : T)
    if self.is_a?(Reference) && other.is_a?(Reference)
      return true if other.same?(self)
    end
    order = self <=> other
    order ? order == 0 : false
  end

  def clamp(range : Range)
    raise ArgumentError.new("Can't clamp an exclusive range") if range.exclusive? && !range.end.nil?
    clamp(range.begin, range.end)
  end

  def clamp(min, max)
    if !max.nil? && self > max
      max
    elsif !min.nil? && self < min
      min
    else
      self
    end
  end
end
