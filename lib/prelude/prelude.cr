require "./core/intrinsics/**"
require "./core/macros/**"
require "./core/object/**"
require "./core/**"
