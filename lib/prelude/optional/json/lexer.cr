class JSON::Lexer
  enum Token
    Null
    False
    True
    Int
    Float
    String
    BeginArray
    EndArray
    BeginObject
    EndObject
    Comma
    Colon
    EOF
    Invalid
  end

  @scanner : LoupeNative

  def initialize(input : String | IO)
    @scanner = Lexer.__scanner(input.is_a?(String) ? input : input.gets_to_end)
  end

  def next_token : Token
    token = Token.new(Lexer.__next(@scanner))
    raise text if token.invalid?
    token
  end

  # A string's value, or any other token's spelling.
  def text : String
    Lexer.__text(@scanner)
  end

  def line_number : Int32
    Lexer.__line(@scanner)
  end

  def column_number : Int32
    Lexer.__column(@scanner)
  end

  def raise(message : String) : NoReturn
    ::raise ParseException.new(message, line_number, column_number)
  end

  def raise_at_next_token(message : String) : NoReturn
    Lexer.__move_on(@scanner)
    raise message
  end

  @[Primitive("json.move_on")]
  def self.__move_on(scanner : LoupeNative) : Nil; end

  @[Primitive("json.scanner")]
  def self.__scanner(source : String) : LoupeNative; end

  @[Primitive("json.next")]
  def self.__next(scanner : LoupeNative) : Int32; end

  @[Primitive("json.text")]
  def self.__text(scanner : LoupeNative) : String; end

  @[Primitive("json.line")]
  def self.__line(scanner : LoupeNative) : Int32; end

  @[Primitive("json.column")]
  def self.__column(scanner : LoupeNative) : Int32; end
end
