class CSV
  class Builder
    enum Quoting
      NONE
      RFC
      ALL
    end

    @first_cell = true

    def initialize(@io : IO, @separator : Char = ',', @quote_char : Char = '"', @quoting : Quoting = :rfc)
    end

    def row(&)
      yield Row.new(self)
      @io << '\n'
      @first_cell = true
    end

    def row(values : Enumerable) : Nil
      row(&.concat(values))
    end

    def row(*values) : Nil
      row(values)
    end

    def __cell(text : String, plain : Bool) : Nil
      @io << @separator unless @first_cell
      @first_cell = false
      special = !plain && {@separator, @quote_char, '\n'}.any? { |char| text.includes?(char) }
      return @io.print(text) unless @quoting.all? || (@quoting.rfc? && special)
      @io << @quote_char << text.gsub(@quote_char, @quote_char.to_s * 2) << @quote_char
    end

    struct Row
      def initialize(@builder : Builder)
      end

      def <<(value) : Nil
        @builder.__cell(value.to_s, value.is_a?(Nil | Bool | Number))
      end

      def concat(values : Enumerable) : Nil
        values.each { |value| self << value }
      end

      def concat(*values) : Nil
        concat(values)
      end

      def skip_cell : Nil
        self << nil
      end
    end
  end
end
