module Spec::Methods
  {% for name in ["describe", "context"] %}
    def {{ name.id }}(description = nil, file = __FILE__, line = __LINE__, end_line = __END_LINE__,
                      focus = false, tags = nil, &block) : Nil
      outer = Spec.__group
      group = Spec::ExampleGroup.new(outer, description.to_s, file, line, end_line, focus, tags)
      outer.children << group
      Spec.__group = group
      begin
        block.call
      ensure
        Spec.__group = outer
      end
    end
  {% end %}

  def it(description = "assert", file = __FILE__, line = __LINE__, end_line = __END_LINE__,
         focus = false, tags = nil, &block) : Nil
    __add_example(description, file, line, end_line, focus, tags).block = block
  end

  # The block is neither run nor typed.
  def pending(description = "assert", file = __FILE__, line = __LINE__, end_line = __END_LINE__,
              focus = false, tags = nil, &) : Nil
    __add_example(description, file, line, end_line, focus, tags)
  end

  def pending(description = "assert", file = __FILE__, line = __LINE__, end_line = __END_LINE__,
              focus = false, tags = nil) : Nil
    __add_example(description, file, line, end_line, focus, tags)
  end

  def fail(msg, file = __FILE__, line = __LINE__) : NoReturn
    raise Spec::AssertionFailed.new(msg, file, line)
  end

  def pending!(msg = "Cannot run example", file = __FILE__, line = __LINE__) : NoReturn
    raise Spec::ExamplePending.new(msg, file, line)
  end

  {% for name, argument in {
                             before_each: "", after_each: "", before_all: "", after_all: "",
                             around_each: "Spec::Example::Procsy", around_all: "Spec::ExampleGroup::Procsy",
                           } %}
    def {{ name }}(&block : {{ argument.id }} ->) : Nil
      raise "Can't call `{{ name }}` outside of a describe/context" if Spec.__group.same?(Spec::ROOT)
      Spec.__group.{{ name }} << block
    end
  {% end %}

  def __add_example(description, file, line, end_line, focus, tags) : Spec::Example
    raise Spec::NestingSpecError.new("Can't nest `it` or `pending`", file, line) if Spec.__in_example?
    example = Spec::Example.new(Spec.__group, description.to_s, file, line, end_line, focus, tags)
    Spec.__group.children << example
    example
  end
end
