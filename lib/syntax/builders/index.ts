// The functions that grammar.ne names. Each gets the span of its rule first.
export * from "./arguments.js";
export * from "./assignment.js";
export * from "./calls.js";
export * from "./case.js";
export * from "./collections.js";
export * from "./control.js";
export * from "./declarations.js";
export * from "./lists.js";
export * from "./low-level.js";
export * from "./macros.js";
export * from "./methods.js";
export * from "./numbers.js";
export * from "./operators.js";
export * from "./parameters.js";
export * from "./strings.js";
export * from "./types.js";
export * from "./values.js";
