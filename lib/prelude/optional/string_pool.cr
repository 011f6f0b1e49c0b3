class StringPool
  @strings = Set(String).new

  def initialize(initial_capacity = 8)
  end

  def size : Int32
    @strings.size
  end

  def empty? : Bool
    @strings.empty?
  end

  def get(str : String | Bytes | IO::Memory) : String
    text_of(str).tap { |text| @strings << text }
  end

  def get?(str : String | Bytes | IO::Memory) : String?
    text = text_of(str)
    text if @strings.includes?(text)
  end

  def rehash : Nil
    @strings.rehash
  end

  private def text_of(source) : String
    source.is_a?(Bytes) ? String.new(source) : source.to_s
  end
end
