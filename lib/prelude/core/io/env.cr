require "../enumerable/enumerable"

module ENV
  extend Enumerable({String, String})

  @[Primitive("env.get")]
  def self.[]?(key : String) : String?; end

  @[Primitive("env.keys")]
  def self.keys : Array(String); end

  @[Primitive("env.set")]
  def self.__set(key : String, value : String) : Nil; end

  @[Primitive("env.delete")]
  def self.__delete(key : String) : Bool; end

  def self.[](key : String) : String
    fetch(key)
  end

  def self.[]=(key : String, value : String?)
    key.check_no_null_byte("key")
    raise ArgumentError.new("Invalid env key #{key.inspect}") if key.empty? || key.includes?('=')
    value ? __set(key, value.check_no_null_byte("value")) : __delete(key)
    value
  end

  def self.has_key?(key : String) : Bool
    !self[key]?.nil?
  end

  def self.fetch(key) : String
    self[key]? || raise KeyError.new("Missing ENV key: #{key.inspect}")
  end

  def self.fetch(key, default)
    self[key]? || default
  end

  def self.fetch(key : String, &)
    self[key]? || yield key
  end

  def self.values : Array(String)
    keys.map { |key| self[key] }
  end

  def self.delete(key : String) : String?
    value = self[key]?
    __delete(key)
    value
  end

  def self.each(& : {String, String} ->)
    keys.each { |key| yield({key, self[key]}) }
  end

  def self.clear : Nil
    keys.each { |key| __delete(key) }
  end

  def self.inspect(io)
    to_h.inspect(io)
  end

  def self.pretty_print(pp)
    to_h.pretty_print(pp)
  end
end
