# Printing to STDOUT and reading from STDIN. Strings and numbers skip the IO, so that a short script types little.

@[Primitive("io.print")]
def __print(text : String) : Nil; end

@[Primitive("io.print_line")]
def __print_line(text : String) : Nil; end

@[Primitive("io.puts")]
def __puts(text : String) : Nil; end

def puts(*objects) : Nil
  return __print("\n") if objects.size == 0
  objects.each { |object| puts object }
end

def puts(object) : Nil
  if object.is_a?(String)
    __puts(object)
  elsif object.is_a?(Int32 | Int64 | Float64 | Bool | Char)
    __print_line(object.to_s)
  else
    object.to_s(STDOUT)
    __print("\n")
  end
end

def print(*objects : _) : Nil
  objects.each { |object| print object }
end

def print(object) : Nil
  if object.is_a?(String | Int32 | Int64 | Float64 | Bool | Char)
    __print(object.to_s)
  else
    object.to_s(STDOUT)
  end
end

def p(object)
  if object.is_a?(String | Int32 | Bool | Char | Nil)
    __print_line(object.inspect)
  else
    object.inspect(STDOUT)
    __print("\n")
  end
  object
end

def p(*objects)
  objects.each { |object| p object }
  objects
end

def p(**objects)
  p(objects) unless objects.size == 0
end

def printf(format_string, *args) : Nil
  __print(Loupe::Format.apply(format_string, args))
end

def printf(format_string, args : Array | Tuple) : Nil
  __print(Loupe::Format.apply(format_string, args))
end

def gets(*args, **options)
  STDIN.gets(*args, **options)
end

def read_line(*args, **options)
  STDIN.read_line(*args, **options)
end
