class Object
  macro def_clone
    {% verbatim do %}
      def clone
        copy = {{ @type }}.allocate
        {% if @type.class? %}
          ::Loupe::Cloning.once(self, copy) { copy.initialize_copy(self) }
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

module Loupe
  # The copies that are being filled in, so that a cycle in the original becomes a cycle in the clone.
  abstract class Cloning
    UNDER_WAY = {} of UInt64 => Cloning

    def self.once(original, copy : T, &) : T forall T
      earlier = UNDER_WAY[original.object_id]?
      return earlier.copy if earlier.is_a?(CloningOf(T))
      UNDER_WAY[original.object_id] = CloningOf(T).new(copy)
      begin
        yield
      ensure
        UNDER_WAY.delete(original.object_id)
      end
      copy
    end
  end

  class CloningOf(T) < Cloning
    def initialize(@copy : T)
    end

    def copy : T
      @copy
    end
  end
end
