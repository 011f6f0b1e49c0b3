module Loupe
  # Walks through ways of picking positions, in lexicographic order. `picks` is valid after each true `advance`.
  abstract class Picker
    def initialize(@picks : Array(Int32), @possible : Bool)
      @started = false
    end

    def picks : Array(Int32)
      @picks
    end

    def advance : Bool
      @possible = step if @possible && @started
      @started = true
      @possible
    end

    private abstract def step : Bool

    def self.checked_size(size : Int32) : Int32
      size < 0 ? raise(ArgumentError.new("Size must be positive")) : size
    end
  end

  # Each pick counts up to its own limit, the last one fastest.
  class Odometer < Picker
    def initialize(@limits : Array(Int32))
      super(Array(Int32).new(limits.size, 0), !limits.includes?(0))
    end

    private def step : Bool
      place = @picks.size - 1
      while place >= 0
        return true if (@picks[place] += 1) < @limits[place]
        @picks[place] = 0
        place -= 1
      end
      false
    end
  end

  class Combinations < Picker
    def initialize(@total : Int32, size : Int32)
      super(Array(Int32).new(Picker.checked_size(size) <= total ? size : 0) { |place| place }, size <= total)
    end

    private def step : Bool
      place = @picks.size - 1
      while place >= 0 && @picks[place] == @total - @picks.size + place
        place -= 1
      end
      return false if place < 0
      @picks[place] += 1
      while (place += 1) < @picks.size
        @picks[place] = @picks[place - 1] + 1
      end
      true
    end
  end

  class RepeatedCombinations < Picker
    def initialize(@total : Int32, size : Int32)
      super(Array(Int32).new(Picker.checked_size(size), 0), total > 0 || size == 0)
    end

    private def step : Bool
      place = @picks.size - 1
      while place >= 0 && @picks[place] == @total - 1
        place -= 1
      end
      return false if place < 0
      @picks.fill(@picks[place] + 1, place)
      true
    end
  end

  class Permutations < Picker
    def initialize(total : Int32, size : Int32)
      @taken = Array(Bool).new(total) { |position| position < size }
      super(Array(Int32).new(Picker.checked_size(size) <= total ? size : 0) { |place| place }, size <= total)
    end

    # Raises the last pick that can be raised, then gives the later places the lowest free positions.
    private def step : Bool
      place = @picks.size - 1
      while place >= 0
        @taken[@picks[place]] = false
        break if take(place, @picks[place] + 1)
        place -= 1
      end
      return false if place < 0
      while (place += 1) < @picks.size
        take(place, 0)
      end
      true
    end

    private def take(place : Int32, position : Int32) : Bool
      while position < @taken.size && @taken[position]
        position += 1
      end
      return false if position == @taken.size
      @picks[place] = position
      @taken[position] = true
    end
  end
end
