# The groups and examples that a spec file declares.
module Spec
  abstract class Item
    getter description : String
    getter file : String
    getter line : Int32
    getter end_line : Int32
    getter tags : Set(String)?
    getter? focus : Bool
    getter parent : ExampleGroup?

    def initialize(@parent, @description, @file, @line, @end_line, @focus, tags)
      @tags = tags.is_a?(String) ? Set{tags} : tags.try(&.to_set)
    end

    # From the outermost group down to this item, without the root.
    def lineage : Array(Item)
      parent = @parent
      parent ? parent.lineage << self : [] of Item
    end

    def all_tags : Set(String)
      lineage.each_with_object(Set(String).new) { |item, all| item.tags.try { |tags| all.concat(tags) } }
    end

    def full_description : String
      lineage.map(&.description).reject(&.empty?).join(' ')
    end

    def covers?(file : String, line : Int32) : Bool
      file == @file && @line <= line <= @end_line
    end
  end

  class Example < Item
    # Nil when the example is pending.
    property block : Proc(Nil)?

    struct Procsy
      getter example : Example

      def initialize(@example : Example, &@block : ->)
      end

      def run : Nil
        @block.call
      end
    end
  end

  class ExampleGroup < Item
    getter children = [] of Item
    getter before_each = [] of Proc(Nil)
    getter after_each = [] of Proc(Nil)
    getter before_all = [] of Proc(Nil)
    getter after_all = [] of Proc(Nil)
    getter around_each = [] of Proc(Example::Procsy, Nil)
    getter around_all = [] of Proc(Procsy, Nil)

    struct Procsy
      getter example_group : ExampleGroup

      def initialize(@example_group : ExampleGroup, &@block : ->)
      end

      def run : Nil
        @block.call
      end
    end

    def examples : Array(Example)
      found = [] of Example
      children.each do |child|
        found << child if child.is_a?(Example)
        found.concat(child.examples) if child.is_a?(ExampleGroup)
      end
      found
    end

    # The innermost item that is written around the line.
    def item_at(file : String, line : Int32) : Item?
      children.each do |child|
        inner = child.is_a?(ExampleGroup) ? child.item_at(file, line) : nil
        return inner if inner
        return child if child.covers?(file, line)
      end
      nil
    end
  end

  ROOT = ExampleGroup.new(nil, "", "", 0, 0, false, nil)

  class_property __group : ExampleGroup = ROOT
  class_property? __in_example = false

  {% for name, list in {before_each: "before_each", after_each: "after_each",
                        before_suite: "before_all", after_suite: "after_all"} %}
    def self.{{ name }}(&block) : Nil
      ROOT.{{ list.id }} << block
    end
  {% end %}

  def self.around_each(&block : Example::Procsy ->) : Nil
    ROOT.around_each << block
  end
end
