# A Char maps to one Char; the forms with a block or an IO also give mappings to several, such as ß to SS.
struct Char
  @[Primitive("char.upcase")]
  def upcase : Char; end

  @[Primitive("char.downcase")]
  def downcase : Char; end

  def upcase(options : Unicode::CaseOptions) : Char
    __only_char(to_s.upcase(options))
  end

  def downcase(options : Unicode::CaseOptions) : Char
    options.none? ? downcase : __only_char(to_s.downcase(options))
  end

  def titlecase(options : Unicode::CaseOptions = :none) : Char
    __only_char(to_s.capitalize(options))
  end

  {% for method, mapping in {upcase: "upcase", downcase: "downcase", titlecase: "capitalize"} %}
    def {{method}}(options : Unicode::CaseOptions = :none, &) : Nil
      to_s.{{mapping.id}}(options).each_char { |char| yield char }
    end

    def {{method}}(io : IO, options : Unicode::CaseOptions = :none) : Nil
      io << to_s.{{mapping.id}}(options)
    end
  {% end %}

  private def __only_char(mapped : String) : Char
    mapped.size == 1 ? mapped[0] : self
  end
end
