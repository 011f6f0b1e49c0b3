# Without fibers a lock is never contended; what remains is to catch its misuse.
class Mutex
  enum Protection
    Unchecked
    Checked
    Reentrant
  end

  @depth = 0

  def initialize(@protection : Protection = :checked)
  end

  def lock : Nil
    raise "Can't lock mutex recursively" if @depth > 0 && !@protection.reentrant?
    @depth += 1
  end

  def unlock : Nil
    return @depth -= 1 if @depth > 0
    raise "Can't unlock Sync::Mutex that isn't locked" unless @protection.unchecked?
  end

  def synchronize(&)
    lock
    begin
      yield
    ensure
      unlock
    end
  end
end
