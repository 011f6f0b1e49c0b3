# Assertions and narrowing

# `raise` never returns, so a check that raises narrows the code after it.
def length(name)
  raise "no name" unless name
  name.size
end
name = ARGV.empty? ? "Ada" : nil

#? `name` may be nil. Does this compile?
length(name)

# It is tempting to keep such a check for debug builds only.
def debug_length(name)
  {% unless flag?(:release) %} raise "no name" unless name {% end %}
  name.size
end

#? Does this compile?
debug_length(name)

# Now switch on the flag that `--release` sets.
#> .flags release

#? Does the same call compile?
#> debug_length(name)

# The check was also the proof. Loupe's `assert` therefore never narrows, and both builds type alike.
#> .flags -release

require "assert"

#? What is printed?
assert(name)
puts typeof(name)

# To narrow in every build, use a test or `not_nil!`.
#? What is the static type?
name.not_nil!
