require "./path"

# Taking a path apart.
struct Path
  def drive_and_root : {String?, String?}
    drive = windows? ? @name[/\A(?:[a-zA-Z]:|[\\\/]{2}[^\\\/]+[\\\/]+[^\\\/]+)/]? : nil
    after = @name[drive ? drive.size : 0]?
    {drive, separator?(after) ? after.to_s : nil}
  end

  def drive : Path?
    drive_and_root[0].try { |drive| named(drive) }
  end

  def root : Path?
    drive_and_root[1].try { |root| named(root) }
  end

  def anchor : Path?
    anchor_name.empty? ? nil : named(anchor_name)
  end

  def absolute? : Bool
    drive, root = drive_and_root
    !root.nil? && (posix? || !drive.nil?)
  end

  def relative? : Bool
    !absolute?
  end

  def ends_with_separator? : Bool
    separator?(@name[-1]?)
  end

  def parts : Array(String)
    anchor_name.empty? ? names : [anchor_name] + names
  end

  def each_part(& : String ->)
    parts.each { |part| yield part }
  end

  def each_part : Iterator(String)
    parts.each
  end

  def dirname : String
    before_name = without_final_separators(after_anchor).rstrip { |char| !separator?(char) }
    directory = anchor_name + without_final_separators(before_name)
    directory.empty? ? "." : directory
  end

  def parent : Path
    named(dirname)
  end

  # The outermost comes first.
  def parents : Array(Path)
    found = [] of Path
    path = self
    until path.names.empty? || (path.names == ["."] && path.anchor.nil?)
      path = path.parent
      found.unshift(path)
    end
    found
  end

  def each_parent(& : Path ->)
    parents.each { |path| yield path }
  end

  def basename(suffix : String? = nil) : String
    name = names.last? || drive_and_root[1] || ""
    suffix && name != suffix ? name.rchop(suffix) : name
  end

  def extension : String
    name = basename
    dot = name.rindex('.')
    dot && dot > 0 && dot < name.size - 1 ? name[dot..] : ""
  end

  def stem : String
    basename(extension)
  end

  protected def anchor_name : String
    drive, root = drive_and_root
    "#{drive}#{root}"
  end

  # The parts after the anchor.
  protected def names : Array(String)
    (windows? ? after_anchor.gsub('\\', '/') : after_anchor).split('/', remove_empty: true)
  end

  private def after_anchor : String
    @name.lchop(anchor_name)
  end

  private def without_final_separators(name : String) : String
    name.rstrip { |char| separator?(char) }
  end
end
