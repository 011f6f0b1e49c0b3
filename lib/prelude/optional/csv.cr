require "./csv/builder"
require "./csv/parser"
require "./csv/row"

# Comma-separated values. An instance is a cursor over the rows.
class CSV
  DEFAULT_SEPARATOR  = ','
  DEFAULT_QUOTE_CHAR = '"'

  class Error < Exception
  end

  class MalformedCSVError < Error
    getter line_number : Int32
    getter column_number : Int32

    def initialize(message, @line_number, @column_number)
      super("#{message} at line #{line_number}, column #{column_number}")
    end
  end

  def self.parse(string_or_io : String | IO, separator : Char = ',', quote_char : Char = '"') : Array(Array(String))
    Parser.new(string_or_io, separator, quote_char).parse
  end

  def self.each_row(string_or_io : String | IO, separator : Char = ',', quote_char : Char = '"', &)
    Parser.new(string_or_io, separator, quote_char).each_row { |row| yield row }
  end

  def self.each_row(string_or_io : String | IO, separator : Char = ',', quote_char : Char = '"')
    Parser.new(string_or_io, separator, quote_char).each_row
  end

  def self.build(separator : Char = ',', quote_char : Char = '"', quoting : Builder::Quoting = :rfc, &) : String
    String.build { |io| yield Builder.new(io, separator, quote_char, quoting) }
  end

  def self.build(io : IO, separator : Char = ',', quote_char : Char = '"', quoting : Builder::Quoting = :rfc, &) : Nil
    yield Builder.new(io, separator, quote_char, quoting)
    io.flush
  end

  getter? strip : Bool
  @headers : Array(String)?
  @cells : Array(String)?
  @finished = false

  def initialize(string_or_io : String | IO, headers : Bool = false, @strip : Bool = false, separator : Char = ',',
                 quote_char : Char = '"')
    @parser = Parser.new(string_or_io, separator, quote_char)
    @headers = (@parser.next_row || [] of String).map(&.strip) if headers
  end

  def self.new(string_or_io : String | IO, headers = false, strip = false, separator : Char = ',',
               quote_char : Char = '"', &)
    csv = new(string_or_io, headers, strip, separator, quote_char)
    csv.each { yield csv }
    csv
  end

  def headers : Array(String)
    @headers || raise Error.new("Headers not requested")
  end

  def each(&) : Nil
    while self.next
      yield self
    end
  end

  def next : Bool
    @cells = @parser.next_row
    @finished = @cells.nil?
    !@finished
  end

  def row : Row
    Row.new(self, @cells || raise Error.new(@finished ? "After last row" : "Before first row"))
  end

  def [](column)
    row[column]
  end

  def []?(column)
    row[column]?
  end

  def values_at(*columns)
    row.values_at(*columns)
  end

  def rewind : Nil
    @parser.rewind
    @parser.next_row if @headers
    @cells = nil
    @finished = false
  end

  def __width : Int32?
    @headers.try(&.size)
  end
end
