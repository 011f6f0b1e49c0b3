# Printing to STDOUT and reading from STDIN. Strings and numbers skip the IO, so that a short script types little.

@[Primitive("io.print")]
def __print(text : String) : Nil; end

@[Primitive("io.print_line")]
def __print_line(text : String) : Nil; end

@[Primitive("io.puts")]
def __puts(text : String) : Nil; end

# The overloads are on helpers, so that a program's own `puts`, `print` or `p` of one argument takes every type.
def __print(object : Int32 | Int64 | Float64 | Bool | Char) : Nil
  __print(object.to_s)
end

def __print(object) : Nil
  object.to_s(STDOUT)
end

def __puts(object : Int32 | Int64 | Float64 | Bool | Char) : Nil
  __print_line(object.to_s)
end

def __puts(object) : Nil
  object.to_s(STDOUT)
  __print("\n")
end

def __inspect(object : String | Int32 | Bool | Char | Nil) : Nil
  __print_line(object.inspect)
end

def __inspect(object) : Nil
  object.inspect(STDOUT)
  __print("\n")
end

def puts(*objects) : Nil
  return __print("\n") if objects.size == 0
  objects.each { |object| __puts(object) }
end

def puts(object) : Nil
  __puts(object)
end

def print(*objects : _) : Nil
  objects.each { |object| __print(object) }
end

def print(object) : Nil
  __print(object)
end

def p(object)
  __inspect(object)
  object
end

def p(*objects)
  objects.each { |object| __inspect(object) }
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
