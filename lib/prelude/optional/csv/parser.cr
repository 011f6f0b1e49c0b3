class CSV
  class Parser
    @text : String
    @unit = 0

    def initialize(string_or_io : String | IO, @separator : Char = ',', @quote_char : Char = '"')
      @text = string_or_io.is_a?(String) ? string_or_io : string_or_io.gets_to_end
    end

    def parse : Array(Array(String))
      rows = [] of Array(String)
      each_row { |row| rows << row }
      rows
    end

    def each_row(&) : Nil
      while row = next_row
        yield row
      end
    end

    def each_row : Iterator(Array(String))
      Loupe::Reads(Array(String)).new(-> { next_row })
    end

    def next_row(array : Array(String) = [] of String) : Array(String)?
      return nil unless current
      unless line_end?
        array << cell
        while skip?(@separator)
          array << cell
        end
      end
      skip?('\r')
      skip?('\n')
      array
    end

    def rewind : Nil
      @unit = 0
    end

    private def current : Char?
      @unit < @text.__unit_count ? @text.__char_at_unit(@unit) : nil
    end

    private def advance : Nil
      @unit += @text.__unit_width(@unit)
    end

    private def skip?(char : Char) : Bool
      return false unless current == char
      advance
      true
    end

    private def line_end? : Bool
      char = current
      char.nil? || char == '\n' || char == '\r'
    end

    private def cell_end? : Bool
      line_end? || current == @separator
    end

    private def cell : String
      return quoted_cell if skip?(@quote_char)
      start = @unit
      until cell_end?
        refuse("Unexpected quote") if current == @quote_char
        advance
      end
      @text.__unit_slice(start, @unit)
    end

    private def quoted_cell : String
      value = ""
      until skip?(@quote_char) && current != @quote_char
        value += current || refuse("Unclosed quote")
        advance
      end
      refuse("Expecting comma, newline or end, not #{current.inspect}") unless cell_end?
      value
    end

    private def refuse(problem : String) : NoReturn
      lines = @text.__unit_slice(0, @unit).split('\n')
      raise MalformedCSVError.new(problem, lines.size, lines.last.size + 1)
    end
  end
end
