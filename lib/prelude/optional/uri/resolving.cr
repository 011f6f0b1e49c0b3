class URI
  def normalize : URI
    dup.normalize!
  end

  def normalize! : URI
    @scheme = scheme.try(&.downcase)
    @host = host.try(&.downcase)
    @port = nil if port == URI.default_port(scheme || "")
    @path = without_dot_segments(path)
    self
  end

  def resolve(uri : URI | String) : URI
    target = uri.is_a?(String) ? URI.parse(uri) : uri.dup
    return target if target.absolute? || opaque?
    target.scheme = scheme
    unless target.host
      target.host, target.port, target.user, target.password = host, port, user, password
      target.query ||= query if target.path.empty?
      target.path = path_beside(target.path)
    end
    target.path = without_dot_segments(target.path)
    target
  end

  def relativize(uri : URI | String) : URI
    {% raise "Loupe does not support URI#relativize" %}
  end

  private def path_beside(reference : String) : String
    return path if reference.empty?
    return reference if reference.starts_with?('/')
    host && path.empty? ? "/#{reference}" : path.sub(/[^\/]*\z/, "") + reference
  end

  private def without_dot_segments(path : String) : String
    segments = path.lchop('/').split('/')
    segments << "" if segments.last.in?(".", "..")
    kept = [] of String
    segments.each { |segment| segment == ".." ? kept.pop? : (kept << segment unless segment == ".") }
    (path.starts_with?('/') ? "/" : "") + kept.join('/')
  end
end
