# The primitives trust their positions and counts: callers check them.
class Array(T)
  # Raises unless an array can have that size.
  @[Primitive("array.check_size")]
  def __check_size(size : Int) : Nil
  end

  # Checks the size, and gives a new array that many times the value.
  @[Primitive("array.fill_new")]
  def __fill_new(size : Int32, value : T) : Nil
  end

  def __fill_new(size : Int, value : T) : Nil
    __check_size(size)
    __fill_new(size.to_i!, value)
  end

  # Appends `count` times the value.
  @[Primitive("array.grow")]
  def __grow(count : Int32, value : T) : Nil
  end

  # Appends `count` zeros, or placeholders that must be replaced before they are read.
  @[Primitive("array.grow_blank")]
  def __grow_blank(count : Int32) : Nil
  end

  @[Primitive("array.copy")]
  def __copy(start : Int32, count : Int32) : Array(T)
  end

  @[Primitive("array.splice")]
  def __splice(start : Int32, count : Int32, values : Array(T)) : Nil
  end

  @[Primitive("array.remove")]
  def __remove(start : Int32, count : Int32) : Nil
  end

  @[Primitive("array.insert")]
  def __insert(index : Int32, value : T) : Nil
  end

  @[Primitive("array.append")]
  def __append(values : Array) : Nil
  end

  @[Primitive("array.pop")]
  def __pop : T
  end

  @[Primitive("array.shift")]
  def __shift : T
  end

  @[Primitive("array.reverse")]
  def __reverse : Nil
  end

  @[Primitive("array.join")]
  def __join(separator : String) : String
  end

  # Orders the elements by `keys`, which is in step with them and may be the array itself. Integer keys need no order.
  @[Primitive("array.sort_by_keys")]
  def __sort_by_keys(keys : Array, order : Proc?) : Nil
  end

  @[Primitive("array.sort")]
  def __sort(order : Proc) : Nil
  end
end
