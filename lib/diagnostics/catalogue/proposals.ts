import type { Entry } from "./entry.js";

export const proposalCodes = {
  "unknown-flag": {
    summary: "A -D flag looks like a misspelt proposal.",
    explanation: "Any name may be a flag for `flag?`, so this is only a warning. `loupe flags` lists the proposals.",
  },
  "variance-position": {
    summary: "An `out` or `in` type parameter is used on the wrong side of a method.",
    explanation: "With -Dinvariant_generics, a `Source(Dog)` may stand for a `Source(Pet)` only if no method takes a T, and a `Sink(Pet)` for a `Sink(Dog)` only if none returns one. `initialize` and private methods are exempt.",
  },
  "outside-restriction": {
    summary: "A method is called that the parameter's restriction does not have.",
    explanation: "With -Dstrict_restrictions, a parameter offers only the methods of its restriction, whatever the argument's real type.",
  },
  "overrides-nothing": {
    summary: "A method marked `@[Overrides]` overrides no inherited method.",
    explanation: "With -Dstrict_overrides, the annotation catches a misspelt name or a signature that no ancestor has.",
  },
  "override-return-type": {
    summary: "An override returns something other than the inherited type.",
    explanation: "Crystal checks only the first implementation of an abstract def. With -Dstrict_overrides, every override keeps the inherited return type or a subtype.",
  },
  "interface-not-implemented": {
    summary: "A type lacks a method of an interface, or misses a bound.",
    explanation: "With -Dinterfaces, `implements` and a bounded type parameter need a public method for each def of the interface, with a signature that fits.",
  },
} satisfies Record<string, Entry>;
