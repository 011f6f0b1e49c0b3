require "./file/file"
require "./file/info"
require "./io/process"
require "./path/path"
require "./time/location"

# Methods that need more of the operating system than the host offers. Calling one is a compile error that says so.
{% for owner, methods in {
                           "class IO::FileDescriptor" => %w(
                             raw raw! cooked cooked! echo echo! noecho noecho! reopen fcntl info close_on_exec?
                             close_on_exec= read_timeout read_timeout= write_timeout write_timeout= flock_shared
                             flock_exclusive flock_unlock self.fcntl self.get_blocking self.set_blocking
                           ),
                           "abstract class IO"    => %w(self.pipe),
                           "class File"           => %w(chown self.chown),
                           "struct File::Info"    => %w(owner_id group_id flags same_file?),
                           "class Time::Location" => %w(zones self.posix_tz),
                           "module GC"            => %w(self.stats self.prof_stats self.add_finalizer self.free),
                           "class Process"        => %w(
                             self.new self.run self.run? self.exec self.capture self.capture? self.capture_result
                             self.pid self.ppid self.pgid self.signal self.exists? self.times self.chroot
                             self.executable_path self.find_executable self.on_interrupt self.on_terminate
                             self.ignore_interrupts! self.restore_interrupts! self.quote self.quote_posix
                             self.parse_arguments
                           ),
                         } %}
  {{owner.id}}
    {% for method in methods %}
      {% problem = "Loupe does not support #{owner.split.last.id}##{method.id}".gsub(/#self/, "") %}

      {% if method.ends_with?("=") %}
        def {{method.id}}(value)
          \{% raise {{problem}} %}
        end
      {% else %}
        {% for block in ["", ", &"] %}
          def {{method.id}}(*args, **options{{block.id}})
            \{% raise {{problem}} %}
          end
        {% end %}
      {% end %}
    {% end %}
  end
{% end %}

struct Path
  # Replaced by `require "uri"`.
  def to_uri
    {% raise "Path#to_uri needs `require \"uri\"`" %}
  end
end

class Array(T)
  def self.build(capacity, &)
    {% raise "Loupe does not support Array.build: it has no raw memory" %}
  end

  def remaining_capacity
    {% raise "Loupe does not support Array#remaining_capacity: an array reserves nothing" %}
  end
end
