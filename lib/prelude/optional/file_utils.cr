module FileUtils
  extend self

  def cd(path : Path | String) : Nil
    Dir.cd(path)
  end

  def cd(path : Path | String, &)
    Dir.cd(path) { yield }
  end

  def pwd : String
    Dir.current
  end

  def cmp(filename1 : Path | String, filename2 : Path | String) : Bool
    File.same_content?(filename1, filename2)
  end

  def touch(path : Path | String, time : Time = Time.utc) : Nil
    File.touch(path, time)
  end

  def mkdir(path : Path | String, mode = 0o777) : Nil
    Dir.mkdir(path, mode)
  end

  def mkdir_p(path : Path | String, mode = 0o777) : Nil
    Dir.mkdir_p(path, mode)
  end

  def rmdir(path : Path | String) : Nil
    Dir.delete(path)
  end

  def rm(path : Path | String) : Nil
    File.delete(path)
  end

  def rm_f(path : Path | String) : Nil
    File.delete?(path)
  end

  def rm_r(path : Path | String) : Nil
    return rm(path) if File.symlink?(path) || !Dir.exists?(path)
    Dir.each_child(path) { |name| rm_r(File.join(path, name)) }
    rmdir(path)
  end

  def rm_rf(path : Path | String) : Nil
    rm_r(path)
  rescue File::Error
  end

  {% for method in %w(touch mkdir mkdir_p rmdir rm rm_f rm_r rm_rf) %}
    def {{method.id}}(paths : Enumerable, *args, **options) : Nil
      paths.each { |path| {{method.id}}(path, *args, **options) }
    end
  {% end %}

  def cp(src_path : Path | String, dest : Path | String) : Nil
    File.copy(src_path, destination(src_path, dest))
  end

  def cp_r(src_path : Path | String, dest_path : Path | String) : Nil
    copy_tree(src_path.to_s, destination(src_path, dest_path))
  end

  def mv(src_path : Path | String, dest_path : Path | String) : Nil
    File.rename(src_path, dest_path)
  end

  def ln(src_path : Path | String, dest_path : Path | String) : Nil
    File.link(src_path, destination(src_path, dest_path))
  end

  def ln_s(src_path : Path | String, dest_path : Path | String) : Nil
    File.symlink(src_path, destination(src_path, dest_path))
  end

  def ln_sf(src_path : Path | String, dest_path : Path | String) : Nil
    File.delete?(destination(src_path, dest_path))
    ln_s(src_path, dest_path)
  end

  {% for method in %w(cp mv ln ln_s ln_sf) %}
    def {{method.id}}(sources : Enumerable, directory : Path | String) : Nil
      raise ArgumentError.new("No such directory : #{directory}") unless Dir.exists?(directory)
      sources.each { |source| {{method.id}}(source, destination(source, directory)) }
    end
  {% end %}

  # A directory as the target means a file of the same name inside it.
  private def destination(source, target) : String
    Dir.exists?(target) ? File.join(target, File.basename(source)) : target.to_s
  end

  private def copy_tree(source : String, target : String) : Nil
    return File.copy(source, target) unless Dir.exists?(source)
    names = Dir.children(source)
    Dir.mkdir(target) unless Dir.exists?(target)
    names.each { |name| copy_tree(File.join(source, name), File.join(target, name)) }
  end
end
