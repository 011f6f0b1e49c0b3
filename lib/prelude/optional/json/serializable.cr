module JSON
  annotation Field
  end

  class SerializableError < ParseException
    getter klass : String
    getter attribute : String?

    def initialize(message : String?, @klass : String, @attribute : String?, line_number, column_number, cause)
      super("#{message}\n  parsing #{klass}#{"#" if attribute}#{attribute}", line_number, column_number, cause)
      @line_number, @column_number = cause.location if cause.is_a?(ParseException)
    end

    # Says which type and field were being read when the block failed.
    def self.__while_parsing(klass, attribute : String?, location : {Int32, Int32}, &)
      yield
    rescue error : ParseException
      raise new(error.message, klass.to_s, attribute, *location, error)
    end
  end

  module Serializable
    annotation Options
    end

    macro included
      def self.new(pull : ::JSON::PullParser)
        __read_json(pull)
      end

      private def self.__read_json(pull : ::JSON::PullParser)
        object = allocate
        object.initialize(__json: pull)
        object
      end

      # A subclass's own `initialize`, or its parent's discriminator, would otherwise decide what `new` does.
      macro inherited
        def self.new(pull : ::JSON::PullParser)
          __read_json(pull)
        end
      end
    end

    def initialize(*, __json pull : ::JSON::PullParser)
      {% begin %}
        {% fields = @type.instance_vars.map { |field| {field, field.annotation(::JSON::Field) || {} of Nil => Nil} } %}
        {% fields = fields.reject { |pair| pair[1][:ignore] || pair[1][:ignore_deserialize] } %}
        # Each value is wrapped in a tuple, to tell a null from a missing key.
        {% for pair, index in fields %}
          %found{index} = nil
        {% end %}
        location = pull.location
        SerializableError.__while_parsing(self.class, nil, location) { pull.read_begin_object }
        until pull.kind.end_object?
          key_location = pull.location
          key = pull.read_object_key
          case key
          {% for pair, index in fields %}
            {% field, options = pair %}
          when {{ (options[:key] || field).id.stringify }}
            {% if options[:presence] %}
              @{{ field }}_present = true
            {% end %}
            {% if field.has_default_value? && !field.type.nilable? %}
              next if pull.read_null?
            {% end %}
            %found{index} = SerializableError.__while_parsing(self.class, key, key_location) do
              value = {% if field.type.nilable? %} pull.read_null_or do {% else %} begin {% end %}
                {% if options[:root] %} pull.on_key!({{ options[:root] }}) do {% else %} begin {% end %}
                  {% if options[:converter] %}
                    {{ options[:converter] }}.from_json(pull)
                  {% else %}
                    typeof(@{{ field }}).new(pull)
                  {% end %}
                end
              end
              {value}
            end
          {% end %}
          else
            on_unknown_json_attribute(pull, key, key_location)
          end
        end
        pull.read_next

        {% for pair, index in fields %}
          {% field, options = pair %}
          {% unless field.has_default_value? || field.type.nilable? %}
            {% missing = "Missing JSON attribute: #{(options[:key] || field).id}" %}
            ::raise SerializableError.new({{ missing }}, self.class.to_s, nil, *location, nil) unless %found{index}
          {% end %}
          @{{ field }} = %found{index}[0] if %found{index}
        {% end %}
      {% end %}
      after_initialize
    end

    def to_json(json : ::JSON::Builder)
      json.object do
        {% for field in @type.instance_vars %}
          {% options = field.annotation(::JSON::Field) || {} of Nil => Nil %}
          {% type_options = @type.annotation(::JSON::Serializable::Options) %}
          {% emits_null = options[:emit_null].nil? ? type_options && type_options[:emit_nulls] : options[:emit_null] %}
          {% unless options[:ignore] || options[:ignore_serialize] == true %}
            %value{field} = @{{ field }}
            unless {{ options[:ignore_serialize] || false }} || ({{ !emits_null }} && %value{field}.nil?)
              json.field({{ (options[:key] || field).id.stringify }}) do
                {% if options[:converter] || options[:root] %}
                  next json.null if %value{field}.nil?
                {% end %}
                {% if options[:root] %} json.object { json.field({{ options[:root] }}) { {% end %}
                {% if options[:converter] %}
                  {{ options[:converter] }}.to_json(%value{field}, json)
                {% else %}
                  %value{field}.to_json(json)
                {% end %}
                {% if options[:root] %} } } {% end %}
              end
            end
          {% end %}
        {% end %}
        on_to_json(json)
      end
    end

    protected def after_initialize
    end

    protected def on_unknown_json_attribute(pull, key, key_location)
      pull.skip
    end

    protected def on_to_json(json : ::JSON::Builder)
    end
  end
end
