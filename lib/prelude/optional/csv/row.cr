class CSV
  # A row that is shorter than the headers reads as empty in the missing cells.
  struct Row
    def initialize(@csv : CSV, @cells : Array(String))
    end

    def []?(column : Int) : String?
      width = @csv.__width || size
      index = column < 0 ? column + width : column
      return nil unless 0 <= index < width
      cell = @cells[index]? || ""
      @csv.strip? ? cell.strip : cell
    end

    def []?(header : String | Regex) : String?
      @csv.headers.index { |name| header === name }.try { |index| self[index]? }
    end

    def [](column : Int) : String
      self[column]? || raise IndexError.new("Missing column index: #{column}")
    end

    def [](header : String) : String
      self[header]? || raise KeyError.new("Missing header: #{header}")
    end

    def [](header_pattern : Regex) : String
      self[header_pattern]? || raise KeyError.new("Missing header pattern: #{header_pattern}")
    end

    def values_at(*columns)
      columns.map { |column| self[column] }
    end

    def size : Int32
      @cells.size
    end

    def to_a : Array(String)
      Array.new(@csv.__width || size) { |index| self[index] }
    end

    def to_h : Hash(String, String)
      @csv.headers.zip(to_a).to_h
    end
  end
end
