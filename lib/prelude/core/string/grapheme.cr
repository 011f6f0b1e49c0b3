class String
  # What a reader takes for one character, such as a letter with its accents or a flag.
  struct Grapheme
    def initialize(@cluster : String)
    end

    def self.new(char : Char)
      new(char.to_s)
    end

    def size : Int32
      @cluster.size
    end

    def bytesize : Int32
      @cluster.bytesize
    end

    def ==(other : self) : Bool
      @cluster == other.to_s
    end

    def to_s : String
      @cluster
    end

    def to_s(io : IO) : Nil
      io << @cluster
    end

    def inspect(io : IO) : Nil
      io << "String::Grapheme(" << (size == 1 ? @cluster[0].inspect : @cluster.inspect) << ")"
    end
  end

  def graphemes : Array(Grapheme)
    __graphemes.map { |cluster| Grapheme.new(cluster) }
  end

  def each_grapheme(&) : Nil
    graphemes.each { |grapheme| yield grapheme }
  end

  def each_grapheme
    graphemes.each
  end

  def grapheme_size : Int32
    __graphemes.size
  end

  @[Primitive("string.graphemes")]
  private def __graphemes : Array(String); end
end
