class JSON::Builder
  # What may be written next.
  private enum State
    Unstarted
    Document
    Finished
    Item
    Key
    Value
  end

  property max_nesting = 99
  @indent : String? = nil
  @state = State::Unstarted
  # The state to go back to when each open array or object ends.
  @outer = [] of State
  @is_empty = true

  def initialize(@io : IO)
  end

  def indent=(string : String) : String?
    @indent = string.empty? ? nil : string
  end

  def indent=(level : Int) : String?
    @indent = level < 0 ? nil : " " * level
  end

  def start_document : Nil
    raise Error.new("Starting document before ending previous one") unless @state.unstarted? || @state.finished?
    @state = State::Document
  end

  def end_document : Nil
    raise Error.new("Unterminated JSON array") if @state.item?
    raise Error.new("Unterminated JSON object") if @state.key? || @state.value?
    raise Error.new("Empty JSON") unless @state.finished?
    flush
  end

  def document(&)
    start_document
    result = yield
    end_document
    result
  end

  def null : Nil
    raw "null"
  end

  def bool(value : Bool) : Nil
    raw value.to_s
  end

  def number(number : Int) : Nil
    raw number.to_s
  end

  def number(number : Float) : Nil
    raise Error.new("NaN not allowed in JSON") if number.nan?
    raise Error.new("Infinity not allowed in JSON") if number.infinite?
    raw number.to_s
  end

  def string(value) : Nil
    begin_value(is_string: true)
    @io << Builder.__quote(value.to_s)
  end

  def string(& : IO ->) : Nil
    string(String.build { |io| yield io })
  end

  def raw(string : String) : Nil
    begin_value(is_string: false)
    @io << string
  end

  def scalar(value : Nil | Bool | Int | Float | String) : Nil
    value.to_json(self)
  end

  def start_array : Nil
    open("[", State::Item)
  end

  def end_array : Nil
    raise Error.new("Can't do end_array: not inside an array") unless @state.item?
    close("]")
  end

  def array(&)
    start_array
    result = yield
    end_array
    result
  end

  def start_object : Nil
    open("{", State::Key)
  end

  def end_object : Nil
    raise Error.new("Missing object value") if @state.value?
    raise Error.new("Can't do end_object: not inside an object") unless @state.key?
    close("}")
  end

  def object(&)
    start_object
    result = yield
    end_object
    result
  end

  def field(name, value) : Nil
    string(name)
    value.to_json(self)
  end

  def field(name, &)
    string(name)
    yield
  end

  def next_is_object_key? : Bool
    @state.key?
  end

  def flush : Nil
    @io.flush
  end

  @[Primitive("json.quote")]
  def self.__quote(text : String) : String; end

  private def begin_value(is_string : Bool) : Nil
    case @state
    in .unstarted? then raise Error.new("Write before start_document")
    in .finished?  then raise Error.new("Write past end_document and before start_document")
    in .document?  then @state = State::Finished
    in .item?      then separate
    in .key?
      raise Error.new("Expected string for object name") unless is_string
      separate
      @state = State::Value
    in .value?
      @io << (@indent ? ": " : ":")
      @state = State::Key
    end
  end

  private def separate : Nil
    @io << "," unless @is_empty
    @is_empty = false
    break_line
  end

  private def break_line : Nil
    indent = @indent
    @io << "\n" << indent * @outer.size if indent
  end

  private def open(bracket : String, state : State) : Nil
    begin_value(is_string: false)
    @outer << @state
    raise Error.new("Nesting of #{@outer.size} is too deep") if @outer.size > @max_nesting
    @state = state
    @is_empty = true
    @io << bracket
  end

  private def close(bracket : String) : Nil
    @state = @outer.pop
    break_line unless @is_empty
    @is_empty = false
    @io << bracket
  end
end
