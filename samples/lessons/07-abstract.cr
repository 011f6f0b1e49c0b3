# Abstract defs

# An abstract def is a promise that every concrete subclass must keep.
abstract class Job
  abstract def run : Int32
end

#? This class has no `run`, and nothing uses it. Does it compile?
#> class Idle < Job; end

#? This one returns an Int32, but does not say so. Does it compile?
#> class Quiet < Job; def run; 1; end; end

# The return type has to be written again.
class Backup < Job
  def run : Int32; 1; end
end

#? A grandchild changes the return type. Does that compile?
class FastBackup < Backup
  def run : String; "done"; end
end

#? Job promises an Int32. What is the static type of this call?
FastBackup.new.as(Job).run
