require "./info"

# Methods that need more of the operating system than the host offers. Calling one is a compile error that says so.
{% for owner, methods in {
                           "class IO::FileDescriptor" => %w(
                             raw raw! cooked cooked! echo echo! noecho noecho! reopen fcntl read_timeout write_timeout
                             flock_shared flock_exclusive flock_unlock close_on_exec?
                           ),
                           "abstract class IO" => %w(self.pipe),
                           "class File"        => %w(chown self.chown),
                           "struct File::Info" => %w(owner_id group_id flags same_file?),
                         } %}
  {{owner.id}}
    {% for method in methods %}
      {% problem = "Loupe does not support #{owner.split.last.id}##{method.id}".gsub(/#self/, "") %}

      def {{method.id}}(*args, **options)
        \{% raise {{problem}} %}
      end

      def {{method.id}}(*args, **options, &)
        \{% raise {{problem}} %}
      end
    {% end %}
  end
{% end %}
