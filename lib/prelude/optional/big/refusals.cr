# Int and Float have primitives that only make sense at a fixed width, which the big types must not inherit.
{% for declaration, signatures in {
  "BigInt" => ["+(other : Float::Primitive)", "-(other : Float::Primitive)", "*(other : Float::Primitive)",
   "&**(other)", "unsafe_shl(other)", "unsafe_shr(other)", "unsafe_div(other)", "unsafe_mod(other)",
   "unsafe_chr", "leading_zeros_count", "bit_reverse", "byte_swap", "rotate_left(n)", "rotate_right(n)"],
  "BigFloat" => ["**(other : Float::Primitive)", "next_float", "sign_bit", "to_hexfloat"],
} %}
  struct {{ declaration.id }}
    {% for signature in signatures %}
      def {{ signature.id }}
        \{% raise {{ "#{declaration.id} has no method #{signature.id}; convert it first, for example with to_f" }} %}
      end
    {% end %}
  end
{% end %}
