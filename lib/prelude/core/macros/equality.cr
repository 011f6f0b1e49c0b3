class Object
  macro def_hash(*fields)
    def hash(hasher)
      {% for field in fields %}
        hasher = {{ field.id }}.hash(hasher)
      {% end %}
      hasher
    end
  end

  macro def_equals(*fields)
    def ==(other : self)
      {% if @type.class? %}
        return true if same?(other)
      {% end %}
      {% for field in fields %}
        return false unless {{ field.id }} == other.{{ field.id }}
      {% end %}
      true
    end
  end

  macro def_equals_and_hash(*fields)
    def_equals({{ fields.splat }})
    def_hash({{ fields.splat }})
  end
end
