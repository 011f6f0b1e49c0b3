# The release of the language that Loupe follows.
module Crystal
  VERSION     = "1.21.0"
  DESCRIPTION = "Loupe, following Crystal 1.21.0"
end
