# Constants in macros

# A macro gets its arguments as syntax, not as values.
SIZES = [1, 2, 3]
macro kind_of(argument)
  {{ argument.class_name }}
end

#? What kind of node does the macro get?
kind_of([1, 2, 3])

#? And here?
kind_of(SIZES)

# Inside `{{ }}`, a constant stands for the syntax of its value.
#? So what does the macro get now?
kind_of({{ SIZES }})

# A macro can also look a name up itself, with `resolve`.
macro total(list)
  {{ list.resolve.join(" + ").id }}
end

#? What does this expand to?
#> .expand total(SIZES)

# The syntax of a value is all that there is. Nothing has run yet.
COMPUTED = [1, 2].map { |size| size * 2 }

#? What kind of node is this?
kind_of({{ COMPUTED }})
