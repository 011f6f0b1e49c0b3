struct Int8
  MIN = -128_i8
  MAX =  127_i8
end

struct Int16
  MIN = -32768_i16
  MAX =  32767_i16
end

struct Int32
  MIN = -2147483648_i32
  MAX =  2147483647_i32
end

struct Int64
  MIN = -9223372036854775808_i64
  MAX =  9223372036854775807_i64
end

struct Int128
  MIN = -170141183460469231731687303715884105728_i128
  MAX =  170141183460469231731687303715884105727_i128
end

struct UInt8
  MIN =   0_u8
  MAX = 255_u8
end

struct UInt16
  MIN =     0_u16
  MAX = 65535_u16
end

struct UInt32
  MIN =          0_u32
  MAX = 4294967295_u32
end

struct UInt64
  MIN =                    0_u64
  MAX = 18446744073709551615_u64
end

struct UInt128
  MIN =                                       0_u128
  MAX = 340282366920938463463374607431768211455_u128
end

struct Float32
  NAN           = (0_f32 / 0_f32).as(Float32)
  INFINITY      = (1_f32 / 0_f32).as(Float32)
  MIN           = -3.4028235e38_f32
  MAX           =  3.4028235e38_f32
  EPSILON       =  1.1920929e-7_f32
  MIN_POSITIVE  = 1.1754944e-38_f32
  MIN_SUBNORMAL =       1.0e-45_f32
  DIGITS        =                 6
  RADIX         =                 2
  MANT_DIGITS   =                24
  MIN_EXP       =              -125
  MAX_EXP       =               128
  MIN_10_EXP    =               -37
  MAX_10_EXP    =                38
end

struct Float64
  NAN           = (0.0 / 0.0).as(Float64)
  INFINITY      = (1.0 / 0.0).as(Float64)
  MIN           = -1.7976931348623157e308
  MAX           =  1.7976931348623157e308
  EPSILON       =   2.220446049250313e-16
  MIN_POSITIVE  = 2.2250738585072014e-308
  MIN_SUBNORMAL =                5.0e-324
  DIGITS        =                      15
  RADIX         =                       2
  MANT_DIGITS   =                      53
  MIN_EXP       =                   -1021
  MAX_EXP       =                    1024
  MIN_10_EXP    =                    -307
  MAX_10_EXP    =                     308
end
