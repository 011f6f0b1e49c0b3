class AssertionError < Exception
end

module Assertion
  # When false, no condition is evaluated.
  class_property enabled = true
  # When false, a failure is reported on stderr and `assert` gives false.
  class_property raises = true

  def self.__active? : Bool
    {% if flag?(:release) %} false {% else %} enabled {% end %}
  end

  # The condition goes through a call, so that it narrows no type.
  def self.__holds?(condition) : Bool
    !!condition
  end

  def self.__with_sides(report : String, left, right) : String
    "#{report}: left is #{left.inspect}, right is #{right.inspect}"
  end

  def self.__fail(report : String, message) : Bool
    report += ": #{message}" unless message.nil?
    raise AssertionError.new(report) if raises
    STDERR.puts report
    false
  end
end

# The condition is typed under `--release` too, so both builds accept the same programs.
macro assert(condition, message = nil, file = __FILE__, line = __LINE__)
  {% operators = %w(== != < <= > >= === =~ !~) %}
  {% compares = condition.is_a?(Call) && condition.args.size == 1 && operators.includes?(condition.name) %}
  {% is_chain = compares && condition.receiver.is_a?(Call) && operators.includes?(condition.receiver.name) %}
  {% report = "#{file.id}:#{line}: #{condition} failed" %}
  if ::Assertion.__active?
    {% if compares && !is_chain %}
      %left = ({{ condition.receiver }})
      %right = ({{ condition.args[0] }})
      # A literal stays in place, where it may be cast to the type of the left side.
      {% literal = condition.args[0].is_a?(SymbolLiteral | NumberLiteral) && condition.args[0] %}
      ::Assertion.__holds?(%left {{ condition.name }} {% if literal %} {{ literal }} {% else %} %right {% end %}) ||
        ::Assertion.__fail(::Assertion.__with_sides({{ report }}, %left, %right), ({{ message }}))
    {% else %}
      ::Assertion.__holds?(({{ condition }})) || ::Assertion.__fail({{ report }}, ({{ message }}))
    {% end %}
  else
    true
  end
end
