# `@type` and hooks

# In macro code, `@type` is the type for which the code is being expanded. A method that mentions it is typed again for each subclass.
class Model
  def table; {{ @type.name.downcase.stringify }}; end
end
class User < Model; end

#? "model" or "user"?
User.new.as(Model).table

# The `inherited` hook is expanded in each new subclass.
class Plugin
  macro inherited
    def self.label; {{ @type.stringify }}; end
  end
end
class Search < Plugin; end

#? "Plugin" or "Search"?
Search.label

# A macro can also be called through its owner. A backslash keeps macro code for a later expansion.
module Toolkit
  macro naming
    def early; {{ @type.stringify }}; end
    def late; \{{ @type.stringify }}; end
  end
end

#? What do the two methods give?
class Widget
  Toolkit.naming
end
{Widget.new.early, Widget.new.late}
