class Object
  # The fourteen accessor macros share one body, which the first lines of each configure.
  {% for prefix in ["", "class_"] %}
    {% for form in ["getter", "getter?", "getter!", "setter", "property", "property?", "property!"] %}
      macro {{ prefix.id }}{{ form.id }}(*names, &block)
        \{% on_class = {{ prefix == "class_" }} %}
        \{% reads = {{ form != "setter" }}; writes = {{ !form.starts_with?("getter") }} %}
        \{% asks = {{ form.ends_with?("?") }}; asserts = {{ form.ends_with?("!") }} %}
        {% verbatim do %}
          {% if block && names.size != 1 %}
            {% raise "Only one argument can be passed to this macro with a block" %}
          {% end %}
          {% for name in names %}
            {% type = name.is_a?(TypeDeclaration) ? name.type : nil %}
            {% id = (type ? name.var : (name.is_a?(Assign) ? name.target : name)).id %}
            {% field = ((on_class ? "@@" : "@") + id.stringify).id %}
            {% method = ((on_class ? "self." : "") + id.stringify).id %}
            {% returns = (type ? " : " + type.stringify : "").id %}
            {% if type && (block || asserts) %}
              {{ field }} : ::Union({{ type }}, ::Nil) {% unless name.value.is_a?(Nop) %} = {{ name.value }} {% end %}
            {% elsif type || name.is_a?(Assign) %}
              {{ (on_class ? "@@" : "@").id }}{{ name }}
            {% end %}
            {% if asserts %}
              def {{ method }}?{{ (type ? " : ::Union(" + type.stringify + ", ::Nil)" : "").id }}
                {{ field }}
              end

              def {{ method }}{{ returns }}
                value = {{ field }}
                return value unless value.nil?
                ::raise ::NilAssertionError.new({{ "#{@type}#{on_class ? "." : "#"}#{id} cannot be nil" }})
              end
            {% elsif reads %}
              def {{ method }}{{ (asks ? "?" : "").id }}{{ returns }}
                {% if block %}
                  %known = {{ field }}
                  return %known unless %known.nil?
                  {{ field }} = {{ yield }}
                {% else %}
                  {{ field }}
                {% end %}
              end
            {% end %}
            {% if writes %}
              def {{ method }}=({{ field }}{{ returns }})
              end
            {% end %}
          {% end %}
        {% end %}
      end
    {% end %}
  {% end %}
end
