# Steps through a document's values, keys and brackets, and checks the punctuation between them.
class JSON::PullParser
  enum Kind
    Null
    Bool
    Int
    Float
    String
    BeginArray
    EndArray
    BeginObject
    EndObject
    EOF
  end

  getter kind = Kind::EOF
  getter bool_value = false
  getter string_value = ""
  getter raw_value = ""
  property max_nesting = 512
  # The token that ends each open array or object.
  @closers = [] of Lexer::Token
  @is_at_key = false

  def initialize(input)
    @lexer = Lexer.new(input)
    token = @lexer.next_token
    enter_value(token) unless token.eof?
  end

  def int_value : Int64
    @raw_value.to_i64? || raise "Invalid Int64: #{@raw_value.inspect}"
  end

  def float_value : Float64
    @raw_value.to_f64
  end

  def read_next : Kind
    token = @lexer.next_token
    if @closers.empty?
      unexpected unless token.eof?
      @kind = Kind::EOF
    elsif @is_at_key
      unexpected unless token.colon?
      @is_at_key = false
      enter_value(@lexer.next_token)
    elsif token == @closers.last
      @kind = @closers.pop.end_array? ? Kind::EndArray : Kind::EndObject
    elsif @kind.begin_array? || @kind.begin_object?
      enter_item(token)
    else
      unexpected unless token.comma?
      enter_item(@lexer.next_token)
    end
    @kind
  end

  def line_number : Int32
    @lexer.line_number
  end

  def column_number : Int32
    @lexer.column_number
  end

  def line_number_i64 : Int64
    line_number.to_i64
  end

  def column_number_i64 : Int64
    column_number.to_i64
  end

  def location : {Int32, Int32}
    {line_number, column_number}
  end

  def location_i64 : {Int64, Int64}
    {line_number_i64, column_number_i64}
  end

  # Crystal reads one token ahead, and reports that token's place.
  def raise(message : String) : NoReturn
    @lexer.raise_at_next_token(message)
  end

  private def enter_item(token : Lexer::Token) : Nil
    @is_at_key = @closers.last.end_object?
    unexpected if @is_at_key && !token.string?
    enter_value(token)
  end

  private def enter_value(token : Lexer::Token) : Nil
    case token
    when .string?
      @kind = Kind::String
      @string_value = @lexer.text
    when .int?, .float?
      @kind = token.int? ? Kind::Int : Kind::Float
      @raw_value = @lexer.text
    when .true?, .false?
      @kind = Kind::Bool
      @bool_value = token.true?
    when .null?         then @kind = Kind::Null
    when .begin_array?  then open(Kind::BeginArray, Lexer::Token::EndArray)
    when .begin_object? then open(Kind::BeginObject, Lexer::Token::EndObject)
    else                     unexpected
    end
  end

  private def open(kind : Kind, closer : Lexer::Token) : Nil
    @kind = kind
    @closers << closer
    raise "Nesting of #{@closers.size} is too deep" if @closers.size > @max_nesting
  end

  private def unexpected : NoReturn
    @lexer.raise "Unexpected token: #{@lexer.text}"
  end
end
