module Unicode
  @[Flags]
  enum CaseOptions
    ASCII
    Turkic
    Fold
  end

  enum NormalizationForm
    NFC
    NFD
    NFKC
    NFKD
  end
end

class String
  @[Primitive("string.upcase")]
  def upcase : String; end

  @[Primitive("string.downcase")]
  def downcase : String; end

  def upcase(options : Unicode::CaseOptions) : String
    __upcase(options.value)
  end

  def downcase(options : Unicode::CaseOptions) : String
    __downcase(options.value)
  end

  def capitalize(options : Unicode::CaseOptions = :none) : String
    __capitalize(options.value)
  end

  def underscore(options : Unicode::CaseOptions = :none) : String
    __underscore(options.value)
  end

  {% for method in %w(upcase downcase capitalize underscore) %}
    def {{method.id}}(io : IO, options : Unicode::CaseOptions = :none) : Nil
      io << {{method.id}}(options)
    end
  {% end %}

  def titleize(options : Unicode::CaseOptions = :none, *, underscore_to_space : Bool = false) : String
    (underscore_to_space ? gsub('_', ' ') : self).__titleize(options.value)
  end

  def titleize(io : IO, options : Unicode::CaseOptions = :none, *, underscore_to_space : Bool = false) : Nil
    io << titleize(options, underscore_to_space: underscore_to_space)
  end

  def camelcase(options : Unicode::CaseOptions = :none, *, lower : Bool = false) : String
    __camelcase(options.value, lower)
  end

  def camelcase(io : IO, options : Unicode::CaseOptions = :none, *, lower : Bool = false) : Nil
    io << camelcase(options, lower: lower)
  end

  def unicode_normalize(form : Unicode::NormalizationForm = :nfc) : String
    __normalize(form.to_s)
  end

  def unicode_normalize(io : IO, form : Unicode::NormalizationForm = :nfc) : Nil
    io << unicode_normalize(form)
  end

  def unicode_normalized?(form : Unicode::NormalizationForm = :nfc) : Bool
    self == unicode_normalize(form)
  end

  @[Primitive("string.upcase_with")]
  private def __upcase(options : Int32) : String; end

  @[Primitive("string.downcase_with")]
  private def __downcase(options : Int32) : String; end

  @[Primitive("string.capitalize")]
  private def __capitalize(options : Int32) : String; end

  @[Primitive("string.titleize")]
  protected def __titleize(options : Int32) : String; end

  @[Primitive("string.underscore")]
  private def __underscore(options : Int32) : String; end

  @[Primitive("string.camelcase")]
  private def __camelcase(options : Int32, lower : Bool) : String; end

  @[Primitive("string.normalize")]
  private def __normalize(form : String) : String; end
end
