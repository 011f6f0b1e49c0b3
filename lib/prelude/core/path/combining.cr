require "./path"

# Making one path from others.
struct Path
  def join(part) : Path
    addition = part.is_a?(Path) ? part.to_kind(@kind).to_s : part.to_s.check_no_null_byte
    return named(addition.empty? ? separator.to_s : addition) if @name.empty?
    return named(separator?(addition[0]?) ? @name + addition.lchop : @name + addition) if ends_with_separator?
    return named(@name + addition) if separator?(addition[0]?)
    named(@name + (@name.includes?('/') && !@name.includes?('\\') ? '/' : separator) + addition)
  end

  def join(*parts) : Path
    join(parts)
  end

  def join(parts : Enumerable) : Path
    path = self
    parts.each { |part| path = path.join(part) }
    path
  end

  def /(part : Path | String) : Path
    join(part)
  end

  def sibling(name : Path | String) : Path
    parent.join(name)
  end

  def normalize(*, remove_final_separator : Bool = true) : Path
    kept = [] of String
    names.each do |name|
      if name == ".." && !kept.empty? && kept.last != ".."
        kept.pop
      elsif name != "." && !(name == ".." && root)
        kept << name
      end
    end
    ending = !remove_final_separator && ends_with_separator? && !kept.empty? ? separator : nil
    normal = "#{anchor_name.gsub('/', separator)}#{kept.join(separator)}#{ending}"
    named(normal.empty? ? "." : normal)
  end

  def expand(base : Path | String = Dir.current, *, home : Path | String | Bool = false, expand_base = true) : Path
    path = self
    if home && names.first? == "~" && anchor.nil?
      directory = named("").join(home.is_a?(Bool) ? Path.home : home)
      path = @name.size <= 2 ? directory : directory.join(@name.lchop)
    end
    unless path.absolute?
      start = named("").join(base.to_s.empty? ? "." : base)
      start = start.expand(Dir.current, home: home, expand_base: false) if expand_base && start.relative?
      path = @name.empty? ? start : start.join(path)
    end
    path.normalize(remove_final_separator: !ends_with_separator?)
  end

  def relative_to?(base : Path | String) : Path?
    from = (base.is_a?(Path) ? base.to_kind(@kind) : named(base)).normalize
    to = normalize
    return nil unless from.anchor == to.anchor
    upward = from.names - ["."]
    downward = to.names - ["."]
    while !upward.empty? && !downward.empty? && named(upward.first) == named(downward.first)
      upward.shift
      downward.shift
    end
    return nil if upward.includes?("..")
    named((upward.map { ".." } + downward).join(separator)).normalize
  end

  def relative_to(base : Path | String) : Path
    relative_to?(base) || self
  end
end
