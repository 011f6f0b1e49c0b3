import type { Entry } from "./entry.js";

export const inferCodes = {
  "undefined-method": {
    summary: "No method or variable has this name.",
    explanation: "A call must work for every type that its receiver can hold: each member of a union, and each subclass of a virtual type. Narrow the value with `if`, `is_a?` or `case` first, or define the method where it is missing.",
  },
  "no-overload": {
    summary: "No overload takes arguments of these types.",
    explanation: "Together the overloads must take every type that each argument can hold. Narrow the argument, convert it, or add an overload.",
  },
  "wrong-arguments": {
    summary: "The arguments do not fit the method's parameters.",
    explanation: "The number of arguments, their names, or the presence of a block differs from every overload. A block is part of a signature: a method either needs one or refuses one.",
  },
  "ambiguous-call": {
    summary: "A literal could be cast to more than one type.",
    explanation: "A number or symbol is cast to fit a parameter only when there is one choice. Give the number a suffix, as in `1_i64`, or name the enum member in full.",
  },
  "type-mismatch": {
    summary: "A value does not fit the type declared for its place.",
    explanation: "A variable takes subtypes of its type, but generic arguments must be equal: an `Array(Dog)` is no `Array(Pet)`. Give a literal its type with `of`.",
  },
  "return-type-mismatch": {
    summary: "A method can return something other than its declared type.",
    explanation: "The last expression and every `return` count. An `if` without `else` and a `case` without `else` add Nil.",
  },
  "block-mismatch": {
    summary: "A block or proc does not fit the method that takes it.",
    explanation: "The restriction of a block parameter fixes what is yielded and what must come back. A block may name fewer values than are yielded, never more.",
  },
  "recursive-block": {
    summary: "A method that yields calls itself with a block.",
    explanation: "Methods that yield are inlined into their callers, so they cannot recurse. A captured block (`&block`) is a proc and can be passed on to any depth.",
  },
  "case-not-exhaustive": {
    summary: "A `case ... in` leaves out a type or a value.",
    explanation: "`in` promises that one branch always applies. Add the missing cases, or use `when` with an `else`.",
  },
  "invalid-cast": {
    summary: "`as` can never succeed.",
    explanation: "`as` selects part of a value's type or widens it; it never converts. Use a method such as `to_i` or `to_s` for that.",
  },
  "invalid-restriction": {
    summary: "A parameter's restriction cannot be matched.",
    explanation: "A restriction may not use `typeof`, more than one splat, or more than one free variable in a union.",
  },
  "index-out-of-bounds": {
    summary: "A tuple has no element with this literal index or key.",
    explanation: "The size and keys of a tuple are part of its type, so a literal index is checked before the program runs. `[]?` gives nil instead.",
  },
  "type-arguments": {
    summary: "A generic type lacks its type arguments.",
    explanation: "`new` infers a type argument only from a parameter that is restricted to it. Otherwise write it out, as in `Box(Int32).new`.",
  },
  "untyped-variable": {
    summary: "A variable or parameter has no type.",
    explanation: "Instance variables, class variables and the parameters of proc literals get their types from declarations, not from the calls that use them.",
  },
  "untyped-constant": {
    summary: "A constant's value depends on the constant itself.",
    explanation: "A constant has the type of its value, so the value cannot need that type first.",
  },
  "unassigned-variable": {
    summary: "A local variable is read before it has a value.",
    explanation: "Declaring a type does not assign. Give the variable a value first.",
  },
  "abstract-instantiation": {
    summary: "`new` is called on an abstract type.",
    explanation: "Only the subclasses of an abstract class or struct have instances.",
  },
  "visibility": {
    summary: "A private or protected method is called from outside.",
    explanation: "A private method takes no receiver but `self`. A protected one may be called within its own hierarchy or namespace.",
  },
  "misplaced-declaration": {
    summary: "A declaration stands where code runs.",
    explanation: "Types, methods, macros and constants are declared before anything runs, so they cannot be inside a method, a block or a branch. Use a macro `{% if %}` to declare conditionally.",
  },
  "misplaced-expression": {
    summary: "An expression has no meaning in this place.",
    explanation: "`self`, `super`, instance variables and class variables need an enclosing type or method.",
  },
  "misplaced-jump": {
    summary: "`return`, `break`, `next` or `yield` has nowhere to go.",
    explanation: "A captured block or proc may outlive its method, so it cannot leave that method or yield to its block. No jump may leave an `ensure`.",
  },
} satisfies Record<string, Entry>;
