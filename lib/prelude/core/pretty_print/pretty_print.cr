# Collects text, places where a line may break, and groups. `flush` breaks a group's places, all or none, when the
# group and the text that sticks to its end do not fit on the line.
class PrettyPrint
  private class Group
    property last = Int32::MAX
    property? broken = false
  end

  # Text has no group. The start of a group is a piece with a group and no indent.
  private record Piece, text : String, offset : Int32, group : Group?, indent : Int32?

  def self.format(obj, io : IO, width : Int32, newline = "\n", indent = 0)
    format(io, width, newline, indent) { |printer| obj.pretty_print(printer) }
  end

  def self.format(io : IO, width : Int32, newline = "\n", indent = 0, &)
    printer = new(io, width, newline, indent)
    yield printer
    printer.flush
    io
  end

  @pieces = [] of Piece
  @width = 0
  @group = Group.new
  @column : Int32

  def initialize(@output : IO, @maxwidth = 79, @newline = "\n", @indent = 0)
    @column = @indent
    add("", @group, nil)
  end

  def text(obj) : Nil
    add(obj.to_s, nil, nil)
  end

  def breakable(sep = " ") : Nil
    add(sep.to_s, @group, @indent)
  end

  def fill_breakable(sep = " ") : Nil
    group { breakable(sep) }
  end

  def comma : Nil
    text(",")
    breakable
  end

  def group(indent = 0, open_obj = "", close_obj = "", &)
    text(open_obj)
    outer = @group
    @group = Group.new
    add("", @group, nil)
    nest(indent) { yield }
    @group.last = @pieces.size
    @group = outer
    text(close_obj)
  end

  def nest(indent = 1, &)
    @indent += indent
    result = yield
    @indent -= indent
    result
  end

  def surround(left, right, left_break = "", right_break = "", &) : Nil
    group(1, left, right) do
      breakable(left_break) if left_break
      yield
      breakable(right_break) if right_break
    end
  end

  def list(left, elements, right, &) : Nil
    group(1, left, right) do
      first = true
      elements.each do |element|
        comma unless first
        first = false
        yield element
      end
    end
  end

  def list(left, elements, right) : Nil
    list(left, elements, right) { |element| element.pretty_print(self) }
  end

  def flush : Nil
    @pieces.each do |piece|
      group, indent = piece.group, piece.indent
      if group && !indent
        group.broken = @column + reach_of(group) - piece.offset > @maxwidth
      elsif group && indent && group.broken?
        @output << @newline << " " * indent
        @column = indent
      else
        @output << piece.text
        @column += piece.text.size
      end
    end
    @pieces.clear
  end

  private def add(text : String, group : Group?, indent : Int32?) : Nil
    @pieces << Piece.new(text, @width, group, indent)
    @width += text.size
  end

  # The offset of the first place after the group where a line may break.
  private def reach_of(group : Group) : Int32
    index = group.last
    while index < @pieces.size
      return @pieces[index].offset if @pieces[index].indent
      index += 1
    end
    @width
  end
end
