import type { NominalType, Type } from "./type.js";

/** As Crystal's errors print a type: `(Shape+ | Nil)`. */
export function typeName(type: Type): string {
  return print(type, true);
}

/** As a running program prints a type: `(Shape | Nil)`. */
export function plainName(type: Type): string {
  return print(type, false);
}

/** As the REPL prints a type: `Shape+ | Nil`. */
export function displayName(type: Type): string {
  return printInside(type, true);
}

/** A union's members in the order in which Crystal lists them: by name, with Nil last. */
export function inPrintOrder(members: readonly Type[]): Type[] {
  const named = members.map((member) => ({ member, name: typeName(member) }));
  named.sort(
    (a, b) => Number(a.name === "Nil") - Number(b.name === "Nil") || (a.name < b.name ? -1 : Number(a.name > b.name)),
  );
  return named.map(({ member }) => member);
}

function print(type: Type, marksVirtual: boolean): string {
  switch (type.kind) {
    case "nominal":
      return printNominal(type, marksVirtual);
    case "virtual":
      return type.base.bare
        ? type.base.definition.fullName
        : printNominal(type.base, marksVirtual) + (marksVirtual ? "+" : "");
    case "union":
      return `(${printInside(type, marksVirtual)})`;
    case "metaclass": {
      const isModule = type.instance.kind === "nominal" && type.instance.definition.isModule;
      return print(type.instance, marksVirtual) + (isModule ? ":Module" : ".class");
    }
    case "number":
      return String(type.value) + suffixOf(type.numberType);
    case "alias":
    case "parameter":
      return type.name;
    case "noReturn":
    case "untyped":
      return "NoReturn";
  }
}

function printInside(type: Type, marksVirtual: boolean): string {
  if (type.kind !== "union") return print(type, marksVirtual);
  return inPrintOrder(type.members)
    .map((member) => print(member, marksVirtual))
    .join(" | ");
}

function printNominal({ definition, args, keys, bare }: NominalType, marksVirtual: boolean): string {
  const name = definition.fullName;
  if (!definition.type.bare) return name;
  if (bare) return `${name}(${definition.typeParams.map((param) => (param.splat ? "*" : "") + param.name).join(", ")})`;
  if (keys)
    return `${name}(${args.map((arg, index) => `${printKey(keys[index])}: ${printInside(arg, false)}`).join(", ")})`;
  if (name === "Union")
    return `(${inPrintOrder(args)
      .map((arg) => print(arg, marksVirtual))
      .join(" | ")})`;
  // Crystal keeps the parentheses of a union that is a proc's result.
  const keepsParentheses = (index: number): boolean => name === "Proc" && index === args.length - 1;
  return `${name}(${args.map((arg, index) => (keepsParentheses(index) ? print(arg, false) : printInside(arg, false))).join(", ")})`;
}

function suffixOf({ definition: { name } }: NominalType): string {
  return name === "Int32" ? "" : `_${name[0].toLowerCase()}${name.replace(/\D/g, "")}`;
}

function printKey(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) && key !== "_" ? key : JSON.stringify(key);
}
