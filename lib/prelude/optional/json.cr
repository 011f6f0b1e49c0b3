module JSON
  class Error < Exception
  end

  class ParseException < Error
    getter line_number : Int32
    getter column_number : Int32

    def initialize(message, line_number, column_number, cause = nil)
      @line_number = line_number.to_i32
      @column_number = column_number.to_i32
      super("#{message} at line #{line_number}, column #{column_number}", cause)
    end

    def line_number_i64 : Int64
      @line_number.to_i64
    end

    def column_number_i64 : Int64
      @column_number.to_i64
    end

    def location : {Int32, Int32}
      {@line_number, @column_number}
    end

    def location_i64 : {Int64, Int64}
      {line_number_i64, column_number_i64}
    end
  end

  def self.parse(input : String | IO) : Any
    Parser.new(input).parse
  end

  def self.build(indent : String | Int | Nil = nil, &)
    String.build do |io|
      build(io, indent) { |json| yield json }
    end
  end

  def self.build(io : IO, indent : String | Int | Nil = nil, &) : Nil
    json = Builder.new(io)
    json.indent = indent if indent
    json.document { yield json }
    io.flush
  end
end

require "./json/*"
