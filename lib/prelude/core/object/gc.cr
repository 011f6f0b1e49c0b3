# The JavaScript engine collects when it sees fit. With no finalizers, a program cannot tell, so these are only hints.
module GC
  def self.collect : Nil
  end

  def self.enable : Nil
  end

  def self.disable : Nil
  end
end
