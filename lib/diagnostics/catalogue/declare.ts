import type { Entry } from "./entry.js";

export const declareCodes = {
  "undefined-constant": {
    summary: "No type or constant has this name here.",
    explanation: "A name is looked for in the current type and its ancestors, then in each enclosing namespace. A " +
      "superclass or module must be declared before it is named, and some libraries need a `require`.",
  },
  "private-reference": {
    summary: "A private constant, type or macro is reached from outside.",
    explanation: "A private name can be used only without a prefix, inside its type. At the top level it is private " +
      "to its file.",
  },
  "invalid-type": {
    summary: "A type expression does not name a type.",
    explanation: "A generic takes as many arguments as it has parameters, a constant is not a type, and `typeof` is " +
      "not allowed in declarations, which are resolved before any expression is typed.",
  },
  "type-too-broad": {
    summary: "A variable or a generic would have to hold a root type or a bare generic.",
    explanation: "`Object`, `Reference`, `Value`, `Number`, `Int`, `Float`, `Class` and a generic without its " +
      "arguments serve as restrictions only. Name a concrete type, a union of them, or a module that they all " +
      "include.",
  },
  "redefinition": {
    summary: "A name is declared again as something else.",
    explanation: "A type may be reopened only as the same sort of type, with the same superclass and type " +
      "parameters. Constants and aliases are declared once.",
  },
  "invalid-inheritance": {
    summary: "This type cannot be inherited, included or extended here.",
    explanation: "A class inherits a class, and a struct an abstract struct. Only modules are included, never in a " +
      "cycle. A generic parent needs its type arguments.",
  },
  "invalid-declaration": {
    summary: "This declaration is not allowed in this place or form.",
    explanation: "Abstract defs belong to abstract types and modules, hooks take a fixed number of parameters, " +
      "enums and annotations hold no types, and `require` stands at the top level.",
  },
  "invalid-enum": {
    summary: "An enum's members or base type are not valid.",
    explanation: "An enum has an integer base type and at least one member, all declared at once and each within " +
      "that type. A flags enum defines `None` and `All` itself.",
  },
  "invalid-constant-value": {
    summary: "A value that is needed before the program runs cannot be computed.",
    explanation: "Enum values and numeric type arguments are integer literals, constants, or arithmetic on those " +
      "that does not overflow.",
  },
  "invalid-annotation": {
    summary: "An annotation is unknown or has the wrong arguments.",
    explanation: "Declare an annotation with `annotation Name; end` before using it as `@[Name]`.",
  },
  "file-not-found": {
    summary: "A required file cannot be found or read.",
    explanation: "A path that begins with a dot is relative to the requiring file. Any other is a shard in the " +
      "folder `lib`, or a part of the standard library.",
  },
  "macro-defined-later": {
    summary: "A macro is called above its definition.",
    explanation: "Macro calls outside methods are expanded in the order of the text, since they may declare things. " +
      "Move the macro up.",
  },
  "misplaced-variable": {
    summary: "An instance or class variable is used where there can be none.",
    explanation: "Instance variables belong to the objects of classes and structs: not to the top level, class " +
      "methods, enums, numbers or extended modules. Class variables belong to a type.",
  },
  "variable-type-unknown": {
    summary: "The type of an instance or class variable cannot be guessed.",
    explanation: "These types are fixed before any method is typed, from the text of the assignments: literals, " +
      "`Type.new`, restricted parameters, constants and calls with a return type. Otherwise declare it, as in " +
      "`@name : String`.",
  },
  "variable-not-initialized": {
    summary: "A variable that cannot be nil may be left without a value.",
    explanation: "Each `initialize` must assign the variable itself, or through `super` or another `initialize`, " +
      "before it uses `self`. Otherwise give the variable a starting value where it is declared, or make it " +
      "nilable.",
  },
  "variable-redeclared": {
    summary: "An inherited variable is declared again with another type.",
    explanation: "Methods of the parent use the same variable, so its type is the same all the way down.",
  },
  "recursive-struct": {
    summary: "A struct contains itself.",
    explanation: "A struct holds its variables in place, so it would have no finite size. Make one type in the " +
      "cycle a class.",
  },
  "abstract-not-implemented": {
    summary: "A concrete type lacks a method that an abstract def requires.",
    explanation: "One method must accept all that the abstract def accepts: the same or wider restrictions, the " +
      "same defaults, and a block only if it has one. Overloads that each take a part do not count.",
  },
  "abstract-return-type": {
    summary: "An implementation does not keep the return type of its abstract def.",
    explanation: "When the abstract def has a return type, the implementation writes the same type or a subtype of " +
      "it.",
  },
  "live-objects": {
    summary: "A REPL entry changes a class in a way that its existing objects cannot follow.",
    explanation: "Objects keep the variables that they were made with. A later entry may add only nilable ones, and " +
      "may change none.",
  },
} satisfies Record<string, Entry>;
