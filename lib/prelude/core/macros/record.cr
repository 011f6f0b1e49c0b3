macro record(__name name, *properties, **options)
  {% unless options.empty? %}
    {% field = "#{options.keys.first} : #{options.values.first}" %}
    {% raise "macro `record` does not accept named arguments; write `#{field}`, with a space before the colon" %}
  {% end %}
  {% ids = properties.map do |field|
       (field.is_a?(TypeDeclaration) ? field.var : (field.is_a?(Assign) ? field.target : field)).id
     end %}
  {% declarations = properties.map { |field| "@#{field.id}".id } %}
  struct {{ name.id }}
    {% for field, index in properties %}
      {% if field.is_a?(TypeDeclaration) %}
        @{{ field }}

        def {{ field.var }} : {{ field.type }}
          @{{ field.var }}
        end
      {% else %}
        def {{ ids[index] }}
          @{{ ids[index] }}
        end
      {% end %}
    {% end %}

    def initialize({{ declarations.splat }})
    end

    {{ yield }}

    def copy_with({{ ids.map { |id| "#{id} _#{id} = @#{id}".id }.splat }})
      self.class.new({{ ids.map { |id| "_#{id}".id }.splat }})
    end

    def clone
      self.class.new({{ ids.map { |id| "@#{id}.clone".id }.splat }})
    end
  end
end
