require "./uri/*"

# A URI reference, as RFC 3986 defines it. The parts are kept percent-encoded, except for the user and the password.
class URI
  class Error < Exception
  end

  private PARTS = /\A(?:([A-Za-z][A-Za-z0-9+.-]*):)?(?:\/\/([^\/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?\z/m

  private AUTHORITY = /\A(?:([^:]*)(?::(.*))?@)?(\[[^\]]*\]|[^:]*)(?::(.*))?\z/m

  @@default_ports = {
    "ftp" => 21, "ftps" => 990, "git" => 9418, "gopher" => 70, "http" => 80, "https" => 443, "imap" => 143,
    "ldap" => 389, "ldaps" => 636, "nntp" => 119, "redis" => 6379, "scp" => 22, "sftp" => 22, "ssh" => 22,
    "telnet" => 23, "ws" => 80, "wss" => 443,
  }

  property scheme : String?, port : Int32?, path : String, query : String?, fragment : String?
  property user : String?, password : String?
  getter host : String?

  def_equals_and_hash scheme, host, port, path, query, user, password, fragment

  def initialize(@scheme = nil, host = nil, @port = nil, @path = "", query : String | Params | Nil = nil,
                 @user = nil, @password = nil, @fragment = nil)
    @query = query.try(&.to_s)
    self.host = host
  end

  def self.parse(raw_url : String) : URI
    parts = PARTS.match!(raw_url.strip)
    uri = new(parts[1]?.try(&.downcase), path: parts[3], query: parts[4]?, fragment: parts[5]?)
    if authority = parts[2]?.try { |text| AUTHORITY.match!(text) }
      uri.user = authority[1]?.try { |text| decode_www_form(text) }
      uri.password = authority[2]?.try { |text| decode_www_form(text) }
      uri.host = decode(authority[3])
      if port = authority[4]?.presence
        uri.port = (port.to_i? if port.each_char.all?(&.ascii_number?)) || raise Error.new("Invalid URI: bad port")
      end
    end
    uri
  end

  def self.default_port(scheme : String) : Int32?
    @@default_ports[scheme.downcase]?
  end

  def self.set_default_port(scheme : String, port : Int32?) : Nil
    port ? (@@default_ports[scheme.downcase] = port) : @@default_ports.delete(scheme.downcase)
  end

  def self.unwrap_ipv6(host) : String
    host.starts_with?('[') && host.ends_with?(']') ? host[1...-1] : host
  end

  def host=(host : String?)
    @host = host && host.includes?(':') && !host.starts_with?('[') ? "[#{host}]" : host
  end

  def hostname : String?
    host.try { |name| URI.unwrap_ipv6(name) }
  end

  def absolute? : Bool
    !scheme.nil?
  end

  def relative? : Bool
    scheme.nil?
  end

  def opaque? : Bool
    absolute? && host.nil? && !path.starts_with?('/')
  end

  def userinfo : String?
    [user, password].compact.join(':') { |part| URI.encode_www_form(part) } if user
  end

  def authority : String?
    return unless host || user || port
    name = host || ""
    name = URI.encode_path_segment(name) unless name.starts_with?('[')
    "#{user && "#{userinfo}@"}#{name}#{port && ":#{port}"}"
  end

  def authority(io : IO) : Nil
    io << authority
  end

  def request_target : String
    "#{path.presence || "/"}#{query.presence && "?#{query}"}"
  end

  def query_params : Params
    Params.parse(query || "")
  end

  def query_params=(params : Params)
    @query = params.to_s
  end

  def update_query_params(&) : URI
    params = query_params
    yield params
    self.query_params = params
    self
  end

  def to_s(io : IO) : Nil
    io << scheme << ':' if scheme
    if place = authority
      io << "//" << place
      io << '/' unless path.empty? || path.starts_with?('/')
    elsif path.starts_with?("//")
      io << "/."
    end
    io << path
    io << '?' << query if query
    io << '#' << fragment if fragment
  end
end

struct Path
  def to_uri : URI
    raise Path::Error.new("Cannot create a URI from relative path: #{self}") unless absolute?
    URI.new("file", path: to_s)
  end
end
