module Levenshtein
  def self.distance(string1 : String, string2 : String) : Int32
    targets = string2.chars
    row = (0..targets.size).to_a
    string1.each_char do |char|
      above = row
      row = [above[0] + 1]
      targets.each_with_index do |target, column|
        row << {above[column] + (char == target ? 0 : 1), above[column + 1] + 1, row[column] + 1}.min
      end
    end
    row.last
  end

  def self.find(name, tolerance = nil, &) : String?
    Finder.find(name, tolerance) { |finder| yield finder }
  end

  def self.find(name, all_names, tolerance = nil) : String?
    Finder.find(name, all_names, tolerance)
  end

  class Finder
    getter best_match : String?

    def self.find(name, tolerance = nil, &) : String?
      finder = new(name, tolerance)
      yield finder
      finder.best_match
    end

    def self.find(name, all_names, tolerance = nil) : String?
      find(name, tolerance) { |finder| all_names.each { |candidate| finder.test(candidate) } }
    end

    # The greatest distance that would still improve on the best match.
    @limit : Int32

    def initialize(@target : String, tolerance : Int? = nil)
      @limit = tolerance ? tolerance.to_i : (target.size + 4) // 5
    end

    def test(name : String, value : String = name) : Nil
      distance = Levenshtein.distance(@target, name)
      return if distance > @limit
      @best_match = value
      @limit = distance - 1
    end
  end
end
