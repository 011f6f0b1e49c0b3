class Object
  # Each of the fourteen accessor macros gets only the code of its own form, as programs expand them so often.
  {% for prefix in ["", "class_"] %}
    {% sigil = prefix == "" ? "@" : "@@" %}
    {% receiver = (prefix == "" ? "" : "self.").id %}
    {% for form in ["getter", "getter?", "getter!", "setter", "property", "property?", "property!"] %}
      {% asserts = form.ends_with?("!") %}
      macro {{ prefix.id }}{{ form.id }}(*names, &block)
        \{% raise "Only one argument can be passed to this macro with a block" if block && names.size != 1 %}
        \{% for name in names %}
          \{% type = name.is_a?(TypeDeclaration) && name.type
              id = (type ? name.var : (name.is_a?(Assign) ? name.target : name)).id
              field = ({{ sigil }} + id.stringify).id
              returns = (type ? " : " + type.stringify : "").id %}
          \{% if {% unless asserts %} block && {% end %} type %}
              \{{ field }} : ::Union(\{{ type }}, ::Nil) \{% unless name.value.is_a?(Nop) %} = \{{ name.value }} \{% end %}
          \{% elsif type || name.is_a?(Assign) %}
              {{ sigil.id }}\{{ name }}
          \{% end %}
          {% if asserts %}
              def {{ receiver }}\{{ id }}?\{% if type %} : ::Union(\{{ type }}, ::Nil)\{% end %}
                \{{ field }}
              end

              def {{ receiver }}\{{ id }}\{{ returns }}
                value = \{{ field }}
                return value unless value.nil?
                ::raise ::NilAssertionError.new(\{{ @type.stringify + {{ prefix == "" ? "#" : "." }} + id.stringify + " cannot be nil" }})
              end
          {% elsif form != "setter" %}
              def {{ receiver }}\{{ id }}{{ (form.ends_with?("?") ? "?" : "").id }}\{{ returns }}
                \{% if block %}
                  \%known = \{{ field }}
                  return \%known unless \%known.nil?
                  \{{ field }} = \{{ yield }}
                \{% else %}
                  \{{ field }}
                \{% end %}
              end
          {% end %}
          {% unless form.starts_with?("getter") %}
              def {{ receiver }}\{{ id }}=(\{{ field }}\{{ returns }})
              end
          {% end %}
        \{% end %}
      end
    {% end %}
  {% end %}
end
