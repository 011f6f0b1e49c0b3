class Object
  macro def_clone
    {% verbatim do %}
      def clone
        copy = {{ @type }}.allocate
        {% if @type.class? %}
          exec_recursive_clone(copy) { copy.initialize_copy(self) }
        {% else %}
          copy.initialize_copy(self)
          copy
        {% end %}
      end

      protected def initialize_copy(other)
        {% for variable in @type.instance_vars %}
          @{{ variable.name }} = other.@{{ variable.name }}.clone
        {% end %}
      end
    {% end %}
  end
end
