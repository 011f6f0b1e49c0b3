struct Enum
  def self.names : Array(String)
    names = [] of String
    __each_listed { |name, _| names << name }
    names
  end

  def self.values : Array(self)
    members = [] of self
    __each_listed { |_, member| members << member }
    members
  end

  def self.each(&)
    __each_listed { |_, member| yield member, member.value }
  end

  def self.from_value?(value : Int) : self?
    members = __members
    return members.find { |member| member.value == value } unless __flags?
    known = members.reduce { |all, member| all | member }.value
    new(known & value) if known & value == value
  end

  def self.from_value(value : Int) : self
    from_value?(value) || raise ArgumentError.new("Unknown enum #{self} value: #{value}")
  end

  def self.valid?(value : self) : Bool
    !from_value?(value.value).nil?
  end

  def self.parse?(string : String) : self?
    wanted = string.delete("_-").downcase
    __names.index { |name| name.delete('_').downcase == wanted }.try { |index| __members[index] }
  end

  def self.parse(string : String) : self
    parse?(string) || raise ArgumentError.new("Unknown enum #{self} value: #{string}")
  end

  macro flags(*values)
    {{ @type }}[{{ values.splat }}]
  end

  macro [](*values)
    {% members = values.map { |value| value.is_a?(Path) ? "#{@type}::#{value}" : "#{@type}.new(#{value})" } %}
    ({{ (members.empty? ? "#{@type}.new(0)" : members.join(" | ")).id }})
  end

  @[Primitive("enum.is_flags")]
  def self.__flags? : Bool
  end

  def self.__names : Array(String)
    {{ @type.constants.map(&.stringify) }}
  end

  def self.__members : Array(self)
    {% begin %}
      [{% for name in @type.constants %}new({{ @type.constant(name) }}), {% end %}]
    {% end %}
  end

  # Skips the `None` and `All` of a flags enum.
  def self.__each_listed(&) : Nil
    names = __names
    members = __members
    index = 0
    while index < names.size
      name = names[index]
      yield name, members[index] unless __flags? && (name == "None" || name == "All")
      index += 1
    end
  end
end
