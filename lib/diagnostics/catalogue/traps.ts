import type { Entry } from "./entry.js";

export const trapCodes = {
  "when-union-widens": {
    summary: "`when A | B` also matches classes that it does not name.",
    explanation: "After `when`, `A | B` is a call of `|` on two classes. Classes with a common parent merge into that parent, so the branch takes all its subclasses, and as the test is `===` it narrows nothing. Write `when A, B`, which is two `is_a?` tests. `loupe explain FILE` shows where each class goes.",
  },
  "declared-union-widens": {
    summary: "A declared union of sibling classes also takes their other siblings.",
    explanation: "In the type of a variable, a return type, a type argument, `of` and `as`, classes with a common parent merge into that parent. Only `is_a?` and a parameter's restriction keep them apart. To admit just some subclasses, include a module in them and use it as the type.",
  },
  "when-class-value": {
    summary: "`when Foo` tests for an instance, but the subject is a class.",
    explanation: "`when Foo` means `is_a?(Foo)`, and the class Foo is no instance of itself. `when Foo.class` matches Foo and its subclasses as values.",
  },
  "is-a-invariant": {
    summary: "`is_a?` on a generic fails because the type arguments differ.",
    explanation: "An `Array(Dog)` passes the restriction `Array(Pet)`, but it is no `Array(Pet)` to `is_a?`, `when` or a variable. Test for the bare `Array`, or build the value with `of Pet`.",
  },
  "macro-type-is-receiver": {
    summary: "In `Other.macro`, `@type` is Other and not the type around the call.",
    explanation: "The expansion lands in the type whose body holds the call, but `@type` is the receiver. Escape the use, as in `\\{{ @type }}`, to have it expanded where it lands.",
  },
  "override-breaks-return": {
    summary: "An override returns something other than the inherited return type.",
    explanation: "Crystal checks only the first implementation of an abstract def, so a call through the parent may give a type that the parent does not declare. -Dstrict_overrides makes this an error.",
  },
} satisfies Record<string, Entry>;
