class JSON::Parser
  property max_nesting = 512

  def initialize(input : String | IO)
    @lexer = Lexer.new(input)
  end

  def parse : Any
    value = parse_value(@lexer.next_token, 1)
    unexpected unless @lexer.next_token.eof?
    value
  end

  private def parse_value(token : Lexer::Token, depth : Int32) : Any
    case token
    when .string?       then Any.new(@lexer.text)
    when .int?          then Any.new(@lexer.text.to_i64? || @lexer.raise("Invalid Int64: #{@lexer.text.inspect}"))
    when .float?        then Any.new(@lexer.text.to_f64)
    when .null?         then Any.new(nil)
    when .true?         then Any.new(true)
    when .false?        then Any.new(false)
    when .begin_array?  then parse_array(depth)
    when .begin_object? then parse_object(depth)
    else                     unexpected
    end
  end

  private def parse_array(depth : Int32) : Any
    items = [] of Any
    each_item(Lexer::Token::EndArray, depth) { |token| items << parse_value(token, depth + 1) }
    Any.new(items)
  end

  private def parse_object(depth : Int32) : Any
    fields = {} of String => Any
    each_item(Lexer::Token::EndObject, depth) do |token|
      unexpected unless token.string?
      key = @lexer.text
      unexpected unless @lexer.next_token.colon?
      fields[key] = parse_value(@lexer.next_token, depth + 1)
    end
    Any.new(fields)
  end

  # Yields the first token of each item.
  private def each_item(closer : Lexer::Token, depth : Int32, &) : Nil
    @lexer.raise("Nesting of #{depth} is too deep") if depth > @max_nesting
    token = @lexer.next_token
    return if token == closer
    while true
      yield token
      token = @lexer.next_token
      return if token == closer
      unexpected unless token.comma?
      token = @lexer.next_token
    end
  end

  private def unexpected : NoReturn
    @lexer.raise("unexpected token '#{@lexer.text}'")
  end
end
