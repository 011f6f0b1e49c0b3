# Flow typing

# A variable has no one type. At each point it has the type of whatever can reach that point.
value = 1

#? The same variable is given a String. What is its type now?
value = "one"

# Where two ways meet, the type is the union of both. The compiler does not know that ARGV is empty.
#? What is the static type, and what does it hold?
value = ARGV.empty? ? 1 : "one"

# A test narrows the variable inside its branch.
#? What is printed?
if value.is_a?(Int32)
  puts typeof(value)
end

# An `if` without an `else` has a second way through it, too.
#? What is the type of `label`?
label = "small" if value == 1

#? `label` holds a String. Does this compile?
#> label.size

# `.why` shows where each member of a type came from.
#> .why label
