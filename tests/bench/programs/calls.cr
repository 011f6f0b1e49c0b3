# Recursive calls with little else in them.
def paths(rows, columns)
  return 1 if rows == 0 || columns == 0
  paths(rows - 1, columns) + paths(rows, columns - 1)
end

puts paths(13, 13)
