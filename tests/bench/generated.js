// Programs of a chosen size.

function section(index) {
  return `class Account${index}
  getter entries = [] of Int32 | String

  def initialize(@limit : Int32)
  end

  def add(entry)
    @entries << entry if @entries.size < @limit
    self
  end

  def total
    sum = 0
    @entries.each do |entry|
      case entry
      in Int32  then sum += entry
      in String then sum += entry.size
      end
    end
    sum
  end

  def describe(label : String?)
    label ? "#{label}: #{total}" : total.to_s
  end
end
`;
}

const use = (index) => `account${index} = Account${index}.new(${index % 7 + 2}).add(${index}).add("fee")
puts account${index}.describe(${index % 2 ? '"net"' : "nil"})
`;

/** Classes with unions, blocks and interpolation. Unless `isCalled` is false, every method is reached. */
export function programOf(lines, isCalled = true) {
  const part = (index) => section(index) + (isCalled ? use(index) : "\n\n");
  const count = Math.ceil(lines / (part(0).split("\n").length - 1));
  return Array.from({ length: count }, (_, index) => part(index)).join("");
}

/** Siblings whose values meet in arrays, branches and a loop. */
export function hierarchyOf(classes) {
  const indexes = Array.from({ length: classes }, (_, index) => index);
  return `abstract class Shape
  abstract def area : Int32
end
${indexes.map((index) => `class Shape${index} < Shape\n  def area : Int32\n    ${index}\n  end\nend`).join("\n")}
def pick(number)
  case number
${indexes.slice(1).map((index) => `  when ${index} then Shape${index}.new`).join("\n")}
  else Shape0.new
  end
end
shapes = [${indexes.map((index) => `Shape${index}.new`).join(", ")}]
largest = shapes.first
${classes}.times do |number|
  shape = pick(number)
  largest = shape if shape.area > largest.area
end
puts shapes.sum(&.area), largest.area
`;
}

const library = (index) => `record Item${index}, name : String, price : Int32
items${index} = (1..5).map { |number| Item${index}.new("item #{number}", number * ${index}) }
groups${index} = items${index}.select(&.price.even?).group_by(&.name.size)
puts groups${index}.map { |size, items| {size, items.max_by(&.price).name} }.sort.join(", ")
`;

/** The costliest kind of line: every four expand a macro and use the collections' generic methods on a new type. */
export function denseProgramOf(lines) {
  return Array.from({ length: lines / 4 }, (_, index) => library(index)).join("");
}
