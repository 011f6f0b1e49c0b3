module HTML
  private ESCAPES = {'&' => "&amp;", '<' => "&lt;", '>' => "&gt;", '"' => "&quot;", '\'' => "&#39;"}

  def self.escape(string : String) : String
    string.gsub(ESCAPES)
  end

  def self.escape(string : String, io : IO) : Nil
    io << escape(string)
  end

  def self.escape(string : Bytes, io : IO) : Nil
    io << escape(String.new(string))
  end

  def self.unescape(string : String) : String
    {% raise "Loupe does not support HTML.unescape: it lacks the table of named entities" %}
  end
end
