# Matrix multiplication over nested arrays of floats.
def multiply(left, right, size)
  Array.new(size) do |row|
    Array.new(size) do |column|
      sum = 0.0
      size.times { |index| sum += left[row][index] * right[index][column] }
      sum
    end
  end
end

size = 150
matrix = Array.new(size) { |row| Array.new(size) { |column| (row - column) * 0.001 } }
result = matrix
4.times { result = multiply(result, matrix, size) }
puts (result[3][5] * 1000).to_i
