class Object
  macro delegate(*methods, to object)
    {% for method in methods %}
      {% name = method.id %}
      {% if name == "[]=" %}
        def []=(*args)
          {{ object.id }}.[]=(*args)
        end
      {% elsif name.ends_with?('=') %}
        def {{ name }}(value)
          {{ object.id }}.{{ name }}(value)
        end
      {% else %}
        def {{ name }}(*args, **options)
          {{ object.id }}.{{ name }}(*args, **options)
        end

        def {{ name }}(*args, **options)
          {{ object.id }}.{{ name }}(*args, **options) { |*yielded| yield *yielded }
        end
      {% end %}
    {% end %}
  end

  macro forward_missing_to(delegate)
    macro method_missing(call)
      {{ delegate.id }}.\{{ call }}
    end
  end
end
