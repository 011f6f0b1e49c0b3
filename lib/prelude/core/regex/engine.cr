# Compiled patterns and their matches. Positions are in UTF-16 units; a search from unit -1 finds nothing.
module Loupe::Pattern
  @[Primitive("regex.compile")]
  def self.compile(source : String, options : Int) : LoupeNative; end

  @[Primitive("regex.error")]
  def self.error?(source : String) : String?; end

  @[Primitive("regex.escape")]
  def self.escape(text : String) : String; end

  @[Primitive("regex.group_count")]
  def self.group_count(pattern : LoupeNative) : Int32; end

  @[Primitive("regex.group_names")]
  def self.group_names(pattern : LoupeNative) : Array(String?); end

  @[Primitive("regex.match")]
  def self.match(pattern : LoupeNative, subject : String, unit : Int32, options : Int32) : LoupeNative?; end

  @[Primitive("regex.matches")]
  def self.matches?(pattern : LoupeNative, subject : String, unit : Int32, options : Int32) : Bool; end

  @[Primitive("regex.replace")]
  def self.replace(pattern : LoupeNative, subject : String, options : Int32, template : String,
                   backreferences : Bool, global : Bool) : String; end

  @[Primitive("regex.split")]
  def self.split(pattern : LoupeNative, subject : String, options : Int32, limit : Int32) : Array(String); end

  @[Primitive("match.next")]
  def self.following(match : LoupeNative) : LoupeNative?; end

  @[Primitive("match.group")]
  def self.group(match : LoupeNative, number : Int32) : String?; end

  @[Primitive("match.named")]
  def self.named(match : LoupeNative, name : String) : String?; end

  # Gives -1 for a group that took no part, as `finish` does.
  @[Primitive("match.start")]
  def self.start(match : LoupeNative, number : Int32) : Int32; end

  @[Primitive("match.end")]
  def self.finish(match : LoupeNative, number : Int32) : Int32; end
end

class String
  # A negative offset counts from the end. Gives -1 when the offset is out of bounds.
  @[Primitive("string.unit_of_offset")]
  def __unit_of_offset(offset : Int) : Int32; end

  @[Primitive("string.index_of_unit")]
  def __index_of_unit(unit : Int32) : Int32; end

  def __unit_of_byte(offset : Int) : Int32
    0 <= offset <= bytesize ? byte_slice(0, offset).__unit_count : -1
  end
end
