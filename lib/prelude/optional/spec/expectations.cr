module Spec::Expectations
  {% for name, matcher in {eq: "Equal", be: "Be", match: "Match", contain: "Contain",
                           start_with: "StartWith", end_with: "EndWith"} %}
    def {{ name }}(value)
      Spec::{{ matcher.id }}Expectation.new(value)
    end
  {% end %}

  {% for name in ["Truthy", "Falsey", "Nil", "Empty"] %}
    def be_{{ name.downcase.id }}
      Spec::Be{{ name.id }}Expectation.new(nil)
    end
  {% end %}

  def be_true
    Spec::EqualExpectation.new(true)
  end

  def be_false
    Spec::EqualExpectation.new(false)
  end

  def be_close(expected, delta)
    Spec::CloseExpectation.new({expected, delta})
  end

  def be
    Spec::Be
  end

  macro be_a(type)
    ::Spec::BeAExpectation({{ type }}).new
  end

  def expect_raises(klass : T.class, message : String | Regex | Nil = nil, file = __FILE__, line = __LINE__, &) forall T
    yield
  rescue error
    ::raise error if error.is_a?(Spec::SpecError) && error.class != klass
    ::fail "Expected #{klass}, got #{error.inspect}", file, line unless error.is_a?(T)
    if message && !error.to_s.index(message)
      wording = message.is_a?(Regex) ? "with message matching" : "with"
      ::fail "Expected #{klass} #{wording} #{message.inspect}, got #{error.inspect}", file, line
    end
    error
  else
    ::fail "Expected #{klass} but nothing was raised", file, line
  end
end

module Spec::ObjectExtensions
  def should(expectation, failure_message : String? = nil, *, file = __FILE__, line = __LINE__) : Nil
    ::fail(failure_message || expectation.failure_message(self), file, line) unless expectation.match(self)
  end

  def should_not(expectation, failure_message : String? = nil, *, file = __FILE__, line = __LINE__) : Nil
    ::fail(failure_message || expectation.negative_failure_message(self), file, line) if expectation.match(self)
  end

  # The three that test a type give the receiver, narrowed.
  def should(expectation : BeAExpectation(T), failure_message : String? = nil,
             *, file = __FILE__, line = __LINE__) forall T
    value = self
    value.is_a?(T) ? value : ::fail(failure_message || expectation.failure_message(self), file, line)
  end

  def should_not(expectation : BeAExpectation(T), failure_message : String? = nil,
                 *, file = __FILE__, line = __LINE__) forall T
    value = self
    value.is_a?(T) ? ::fail(failure_message || expectation.negative_failure_message(self), file, line) : value
  end

  def should_not(expectation : BeNilExpectation, failure_message : String? = nil, *, file = __FILE__, line = __LINE__)
    value = self
    value.nil? ? ::fail(failure_message || expectation.negative_failure_message(self), file, line) : value
  end
end
