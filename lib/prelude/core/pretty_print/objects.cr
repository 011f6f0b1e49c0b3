class Object
  def pretty_print(pp : PrettyPrint) : Nil
    pp.text(inspect)
  end

  def pretty_inspect(width = 79, newline = "\n", indent = 0) : String
    String.build { |io| PrettyPrint.format(self, io, width, newline, indent) }
  end
end

module Loupe
  # Prints `label=value`, with the value on a line of its own if need be.
  def self.pretty_field(pp : PrettyPrint, label : String, value, gap : String = "") : Nil
    pp.group do
      pp.text(label)
      pp.nest do
        pp.breakable(gap)
        value.pretty_print(pp)
      end
    end
  end
end

class Reference
  # A class with an `inspect` of its own is printed by it.
  def pretty_print(pp : PrettyPrint) : Nil
    {% if ([@type] + @type.ancestors).any? do |type|
            type != Reference && type != Object && type.methods.any? { |method| method.name == "inspect" }
          end %}
      pp.text(inspect)
    {% else %}
      first_visit = exec_recursive(:pretty_print) do
        pp.group(1, __identity_label, ">") do
          {% for name, index in @type.instance_vars.map(&.name.stringify).sort %}
            pp.{{ index == 0 ? "breakable".id : "comma".id }}
            Loupe.pretty_field(pp, {{ "@" + name + "=" }}, @{{ name.id }})
          {% end %}
        end
      end
      pp.text(__identity_label + " ...>") unless first_visit
    {% end %}
  end
end

struct Struct
  def pretty_print(pp : PrettyPrint) : Nil
    {% if ([@type] + @type.ancestors).any? do |type|
            type != Struct && type != Object && type.methods.any? { |method| method.name == "inspect" }
          end %}
      pp.text(inspect)
    {% else %}
      pp.surround(self.class.name + "(", ")", right_break: nil) do
        {% for name, index in @type.instance_vars.map(&.name.stringify).sort %}
          {% if index > 0 %} pp.comma {% end %}
          Loupe.pretty_field(pp, {{ "@" + name + "=" }}, @{{ name.id }})
        {% end %}
      end
    {% end %}
  end
end

def pp(object)
  puts object.pretty_inspect
  object
end

def pp(*objects)
  objects.each { |object| pp(object) }
  objects
end

def pp(**objects)
  pp(objects) unless objects.empty?
end
