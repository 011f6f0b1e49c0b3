import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { CompileError } from "../../dist/lib/diagnostics/diagnostic.js";
import { parse } from "../../dist/lib/syntax/parser.js";

export function parseText(text, options) {
  return parse({ name: "main.cr", text }, options);
}

/** The error that `text` gives, or null. Anything but a CompileError is a fault, and is thrown on. */
export function errorOf(text, options) {
  try {
    parseText(text, options);
    return null;
  } catch (problem) {
    if (problem instanceof CompileError) return problem;
    throw problem;
  }
}

const PLAIN_FIELDS = new Set(["kind", "span", "nameSpan", "hasParentheses", "numberKind", "externalName", "assigns"]);

/** A tree on one line: a call is `(receiver.name args…)`, a variable is `$name`, others list their fields. */
export function shape(node) {
  if (Array.isArray(node)) return `[${node.map(shape).join(" ")}]`;
  if (typeof node !== "object") return String(node);
  switch (node.kind) {
    case "Var": return `$${node.name}`;
    case "InstanceVar": case "ClassVar": case "Global": return node.name;
    case "NumberLiteral": return node.value;
    case "StringLiteral": return JSON.stringify(node.value);
    case "MacroLiteral": return `<${node.text}>`;
    case "SymbolLiteral": return `:${node.value}`;
    case "Path": return (node.global ? "::" : "") + node.names.join("::");
    case "NamedArgument": return `${node.name}:${shape(node.value)}`;
    case "Nop": return "_";
    case "Call": return callShape(node);
    default: return fieldsShape(node);
  }
}

function callShape({ receiver, name, args, namedArgs, block, blockArg }) {
  const head = receiver ? `${shape(receiver)}.${name}` : name;
  const rest = [...args, ...namedArgs, ...(block ? [block] : [])]
    .map(shape)
    .concat(blockArg ? `&${shape(blockArg)}` : []);
  return rest.length > 0 ? `(${head} ${rest.join(" ")})` : head;
}

function fieldsShape(node) {
  const fields = Object.entries(node)
    .filter(([key, value]) => !PLAIN_FIELDS.has(key) && value !== null && value !== false && value.length !== 0)
    .map(([key, value]) => (value === true ? key : shape(value)));
  const parts = node.kind ? [node.kind, ...fields] : fields;
  return parts.length === 1 ? parts[0] : `(${parts.join(" ")})`;
}

/** The Crystal files under a folder of the project. */
export function crystalFiles(folder) {
  const path = fileURLToPath(new URL(`../../${folder}/`, import.meta.url));
  return readdirSync(path, { recursive: true }).filter((name) => name.endsWith(".cr")).sort()
    .map((name) => ({ name, text: readFileSync(path + name, "utf8") }));
}

/** A seeded source of whole numbers below a bound. */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
