{% for bits in [8, 16, 32, 64, 128] %}
  {% for letter, name in {"i" => "Int", "u" => "UInt"} %}
    {% suffix = "#{letter.id}#{bits}".id %}

    struct {{ name.id }}{{ bits }}
      def self.new(value : String, base : Int = 10, whitespace : Bool = true, underscore : Bool = false,
                   prefix : Bool = false, strict : Bool = true, leading_zero_is_octal : Bool = false) : self
        value.to_{{ suffix }}(base: base, whitespace: whitespace, underscore: underscore, prefix: prefix,
          strict: strict, leading_zero_is_octal: leading_zero_is_octal)
      end

      def self.new(value) : self
        value.to_{{ suffix }}
      end

      def self.new!(value) : self
        value.to_{{ suffix }}!
      end

      def self.zero : self
        0_{{ suffix }}
      end

      def to_signed : Int{{ bits }}
        to_i{{ bits }}
      end

      def to_signed! : Int{{ bits }}
        to_i{{ bits }}!
      end

      def to_unsigned : UInt{{ bits }}
        to_u{{ bits }}
      end

      def to_unsigned! : UInt{{ bits }}
        to_u{{ bits }}!
      end

      def abs_unsigned : UInt{{ bits }}
        self < 0 ? 0_u{{ bits }} &- self : to_u{{ bits }}!
      end

      def neg_signed : Int{{ bits }}
        0_i{{ bits }} - self
      end

      {% if letter == "u" %}
        def &- : self
          0_{{ suffix }} &- self
        end
      {% end %}
    end
  {% end %}
{% end %}
