# A recursive-descent calculator: a class hierarchy, overloads chosen at run time, and exceptions.
#   loupe samples/calculator.cr "2 * (3 + 4)"
abstract class Expression; end

class Literal < Expression
  getter value : Float64

  def initialize(@value)
  end
end

class Operation < Expression
  getter operator : String
  getter left : Expression
  getter right : Expression

  def initialize(@operator, @left, @right)
  end
end

class Parser
  class Error < Exception; end

  @tokens : Array(String)

  def initialize(text : String)
    @tokens = text.scan(/\d+(?:\.\d+)?|\S/).map(&.[0])
  end

  def parse : Expression
    expression = sum
    raise Error.new("unexpected #{@tokens.first}") unless @tokens.empty?
    expression
  end

  private def sum : Expression
    left = product
    while operator = take("+", "-")
      left = Operation.new(operator, left, product)
    end
    left
  end

  private def product : Expression
    left = atom
    while operator = take("*", "/")
      left = Operation.new(operator, left, atom)
    end
    left
  end

  private def atom : Expression
    if take("(")
      inner = sum
      take(")") || raise Error.new("missing )")
      inner
    else
      Literal.new(@tokens.shift?.try(&.to_f?) || raise Error.new("expected a number"))
    end
  end

  private def take(*wanted)
    @tokens.shift if wanted.includes?(@tokens.first?)
  end
end

def evaluate(node : Literal) : Float64
  node.value
end

def evaluate(node : Operation) : Float64
  left, right = evaluate(node.left), evaluate(node.right)
  case node.operator
  when "+" then left + right
  when "-" then left - right
  when "*" then left * right
  else          left / right
  end
end

(ARGV.empty? ? ["1 + 2 * 3", "(1 + 2) / 4", "2 * (3 + 4"] : ARGV).each do |text|
  puts "#{text} = #{evaluate(Parser.new(text).parse)}"
rescue error : Parser::Error
  puts "#{text}: #{error.message}"
end
