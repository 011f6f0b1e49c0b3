# A matcher has `match`, `failure_message` and `negative_failure_message`; users may write their own.
module Spec
  # Defines a matcher from its test and the words of its two messages.
  private macro matcher(name, test, wanted, unwanted)
    struct {{ name }}(T)
      def initialize(@expected : T)
      end

      def match(actual)
        {{ test }}
      end

      def failure_message(actual) : String
        {{ wanted }}
      end

      def negative_failure_message(actual) : String
        {{ unwanted }}
      end
    end
  end

  matcher EqualExpectation, actual == @expected, Spec.__contrast(@expected, actual),
    "Expected: actual_value != #{@expected.inspect}\n     got: #{actual.inspect}"

  matcher BeExpectation, actual.same?(@expected),
    "Expected: #{@expected.inspect} (object_id: #{@expected.object_id})\n" +
    "     got: #{actual.inspect} (object_id: #{actual.object_id})",
    "Expected: #{actual.inspect} not to be the same object as #{@expected.inspect}"

  matcher MatchExpectation, actual =~ @expected,
    "Expected: #{actual.inspect}\nto match: #{@expected.inspect}",
    "Expected: value #{actual.inspect}\n to not match: #{@expected.inspect}"

  matcher ContainExpectation, actual.includes?(@expected),
    "Expected:   #{actual.inspect}\nto include: #{@expected.inspect}",
    "Expected: value #{actual.inspect}\nto not include: #{@expected.inspect}"

  matcher StartWithExpectation, actual.starts_with?(@expected),
    "Expected:   #{actual.inspect}\nto start with: #{@expected.inspect}",
    "Expected: value #{actual.inspect}\nnot to start with: #{@expected.inspect}"

  matcher EndWithExpectation, actual.ends_with?(@expected),
    "Expected:   #{actual.inspect}\nto end with: #{@expected.inspect}",
    "Expected: value #{actual.inspect}\nnot to end with: #{@expected.inspect}"

  matcher CloseExpectation, (actual - @expected[0]).abs <= @expected[1],
    "Expected #{actual.inspect} to be within #{@expected[1]} of #{@expected[0].inspect}",
    "Expected #{actual.inspect} not to be within #{@expected[1]} of #{@expected[0].inspect}"

  {% for name, test in {Truthy: "!!actual", Falsey: "!actual", Nil: "actual.nil?", Empty: "actual.empty?"} %}
    matcher Be{{ name }}Expectation, {{ test.id }},
      "Expected: #{actual.inspect} to be {{ name.downcase }}",
      "Expected: #{actual.inspect} not to be {{ name.downcase }}"
  {% end %}

  {% for name, operator in {LessThan: "<", LessOrEqual: "<=", GreaterThan: ">", GreaterOrEqual: ">="} %}
    matcher {{ name }}Expectation, actual {{ operator.id }} @expected,
      "Expected #{actual.inspect} to be {{ name }} #{@expected.inspect}",
      "Expected #{actual.inspect} not to be {{ name }} #{@expected.inspect}"

    # The receiver in `should be < 3`.
    struct Be
      def self.{{ operator.id }}(other)
        {{ name }}Expectation.new(other)
      end
    end
  {% end %}

  struct BeAExpectation(T)
    def match(actual)
      actual.is_a?(T)
    end

    def failure_message(actual) : String
      "Expected #{actual.inspect} (#{actual.class}) to be a #{T}"
    end

    def negative_failure_message(actual) : String
      "Expected #{actual.inspect} (#{actual.class}) not to be a #{T}"
    end
  end

  # Values that print alike are told apart by their types.
  def self.__contrast(expected, actual) : String
    wanted, got = expected.inspect, actual.inspect
    return "Expected: #{wanted}\n     got: #{got}" unless wanted == got
    "Expected: #{wanted} : #{expected.class}\n     got: #{got} : #{actual.class}"
  end
end
