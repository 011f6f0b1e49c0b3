class Spec::Runner
  def initialize(@options : Options)
    @report = Report.new(options)
    @selected = Set(Item).new
  end

  # Whether all went well.
  def run : Bool
    examples = ROOT.examples.select { |example| @options.selects?(example) }
    focused = examples.select(&.lineage.any?(&.focus?))
    (focused.empty? ? examples : focused).each { |example| @selected.concat(example.lineage) }
    elapsed = Time.measure { run_group(ROOT) }
    @report.finish(elapsed, is_focused: !focused.empty?, is_aborted: aborted?)
    @report.success?
  end

  private def aborted? : Bool
    @options.fails_fast? && !@report.success?
  end

  private def run_group(group : ExampleGroup) : Nil
    @report.enter(group)
    action = -> { run_children(group) }
    group.around_all.reverse_each { |hook| action = around(hook, ExampleGroup::Procsy.new(group, &action)) }
    action.call
  end

  private def run_children(group : ExampleGroup) : Nil
    group.before_all.each(&.call)
    group.children.each do |child|
      next if aborted? || !@selected.includes?(child)
      run_group(child) if child.is_a?(ExampleGroup)
      run_example(child) if child.is_a?(Example)
    end
    group.after_all.reverse_each(&.call)
  end

  private def run_example(example : Example) : Nil
    block = example.block
    return @report.record(example, ExamplePending.new("", example.file, example.line)) unless block
    groups = [ROOT].concat(example.lineage.compact_map(&.as?(ExampleGroup)))
    action = -> { run_with_hooks(example, groups, block) }
    groups.flat_map(&.around_each).reverse_each { |hook| action = around(hook, Example::Procsy.new(example, &action)) }
    action.call
  end

  private def around(hook, inner) : Proc(Nil)
    -> { hook.call(inner) }
  end

  private def run_with_hooks(example : Example, groups : Array(ExampleGroup), block : Proc(Nil)) : Nil
    Spec.__in_example = true
    groups.each(&.before_each.each(&.call))
    block.call
  rescue error
    @report.record(example, error)
  else
    @report.record(example, nil)
  ensure
    groups.reverse_each(&.after_each.reverse_each(&.call))
    Spec.__in_example = false
  end
end
