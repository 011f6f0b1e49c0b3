# One instance per call

# A method is not typed when it is defined. It is typed when a call reaches it, once for each combination of argument types. The REPL shows each new instance.
def double(item)
  item + item
end

#? Which instance is made, and what does it return?
double(21)

#? Is a new instance needed here?
double(4)

#? And here?
double("ab")

# So a mistake in a method stays hidden until somebody calls it.
#? Does this definition compile?
def shout(text)
  text.upcase.no_such_method
end

#? And this call?
#> shout("hey")

# A union is one argument type, not two. Inside, each `item` may be either member.
#? Does this compile?
#> double(ARGV.empty? ? 1 : "a")
