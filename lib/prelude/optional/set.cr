# Set is always loaded; this file lets `require "set"` succeed.
