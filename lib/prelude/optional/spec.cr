module Spec
  class SpecError < Exception
    getter file : String
    getter line : Int32

    def initialize(message, @file : String, @line : Int32)
      super(message)
    end
  end

  class AssertionFailed < SpecError
  end

  class ExamplePending < SpecError
  end

  class NestingSpecError < SpecError
  end

  {% for method in %w(add_formatter override_default_formatter add_split_filter randomizer finish_run) %}
    def self.{{ method.id }}(*args)
      \{% raise {{ "Loupe does not support Spec.#{method.id}" }} %}
    end
  {% end %}
end

require "./spec/*"

include Spec::Expectations
include Spec::Methods

class Object
  include Spec::ObjectExtensions
end

at_exit do |status|
  exit 1 if status == 0 && !Spec::Runner.new(Spec::Options.new(ARGV)).run
end
