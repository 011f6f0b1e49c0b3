// The primitives of `Loupe::Table(K, V)`. The static types of the keys choose how an entry is found.
import { lazy } from "../../../lazy.js";
import { membersOf, type NominalType, type Type } from "../../../types/type.js";
import type { PrimitiveTable, Services, Site } from "../../primitive.js";
import type { Value } from "../../values.js";
import { detacher } from "./elements.js";
import { EntryTable, NONE } from "./entry-table.js";
import { type Coder, coderFor, type Matcher, matcherFor, shapeOf } from "./plain-keys.js";

/** Only the key's own `hash` and `==` can find its entry. */
const UNKNOWN = -2;
/** The most that a JavaScript Map holds. */
const MAX_SIZE = 2 ** 24;

type Finder = (table: EntryTable, key: Value) => number;

function keyTypeOf({ types }: Services, table: Type | null): Type {
  return types.argumentsOf(table as NominalType)[0];
}

/** Arrays are the only plain keys that have an identity. */
function takesCodes(services: Services, keyType: Type): (table: EntryTable) => boolean {
  if (!shapeOf(services, keyType)) return () => true;
  const hasIdentity = membersOf(keyType).some((member) => shapeOf(services, member) === "array");
  return (table) => hasIdentity && table.byIdentity;
}

function findCoded(table: EntryTable, code: number, key: Value, matches: Matcher): number {
  let position = table.firstCoded(code);
  while (position !== NONE && !matches(table.keys[position], key)) position = table.nextCoded(position);
  return position;
}

function findName(table: EntryTable, key: Value): number {
  return (table.names as Map<Value, number>).get(key) ?? NONE;
}

function finderFor({ services, self, args: [given] }: Site): Finder {
  const held = keyTypeOf(services, self);
  const shape = shapeOf(services, held);
  if (!shape || !shapeOf(services, given)) return () => UNKNOWN;
  // A string is never boxed, and a plain key of any other type is simply not in the Map.
  if (shape === "string") return findName;
  if (shape === "small" && held === given) return (table, key) => table.firstCoded(key as number);
  const code = coderFor(services, given);
  const matches = matcherFor(services, held, given);
  const needsCode = takesCodes(services, held);
  return (table, key) => (table.byIdentity && needsCode(table) ? UNKNOWN : findCoded(table, code(key), key, matches));
}

function add(services: Services, table: EntryTable, code: number, key: Value, value: Value): null {
  if (table.size === MAX_SIZE) services.raise("Exception", "Maximum Hash size reached");
  table.add(code, key, value);
  return null;
}

function putterFor({ services, self, args }: Site): (table: EntryTable, key: Value, value: Value) => boolean {
  const keyType = keyTypeOf(services, self);
  const shape = shapeOf(services, keyType);
  if (!shape) return () => false;
  const copy = services.copier(args[1]);
  const put = (table: EntryTable, position: number, code: number, key: Value, given: Value): boolean => {
    const value = copy ? copy(given) : given;
    if (position === NONE) add(services, table, code, key, value);
    else table.values[position] = value;
    return true;
  };
  if (shape === "string") return (table, key, value) => put(table, findName(table, key), 0, key, value);
  if (shape === "small") {
    return (table, key, value) => put(table, table.firstCoded(key as number), key as number, key, value);
  }
  const codeOf: Coder = coderFor(services, keyType);
  const matches = matcherFor(services, keyType, keyType);
  const needsCode = takesCodes(services, keyType);
  return (table, key, value) => {
    if (table.byIdentity && needsCode(table)) return false;
    const code = codeOf(key);
    return put(table, findCoded(table, code, key, matches), code, key, value);
  };
}

export const tablePrimitives = lazy((): PrimitiveTable => ({
  "table.create": ({ services, result }) => {
    const hasNames = shapeOf(services, keyTypeOf(services, result)) === "string";
    return () => new EntryTable(result, hasNames ? new Map() : null);
  },
  "table.copy": () => (table: EntryTable) => table.copy(),
  "table.size": () => (table: EntryTable) => table.size,
  "table.find": finderFor,
  "table.put": putterFor,
  "table.takes_codes": ({ services, self }) => takesCodes(services, keyTypeOf(services, self)),
  "table.add": ({ services, args }) => {
    const [detachKey, detachValue] = [detacher(services, args[1]), detacher(services, args[2])];
    return (table: EntryTable, code: number, key: Value, value: Value) =>
      add(services, table, code, detachKey(key), detachValue(value));
  },
  "table.first_coded": () => (table: EntryTable, code: number) => table.firstCoded(code),
  "table.next_coded": () => (table: EntryTable, position: number) => table.nextCoded(position),
  "table.seek": () => (table: EntryTable, position: number) => table.seek(position),
  "table.extent": () => (table: EntryTable) => table.links.length,
  "table.last": () => (table: EntryTable) => table.last(),
  "table.key_at": ({ services, result }) => {
    const copy = services.copier(result);
    if (copy) return (table: EntryTable, position: number) => copy(table.keys[position]);
    return (table: EntryTable, position: number) => table.keys[position];
  },
  "table.value_at": ({ services, result }) => {
    const copy = services.copier(result);
    if (copy) return (table: EntryTable, position: number) => copy(table.values[position]);
    return (table: EntryTable, position: number) => table.values[position];
  },
  "table.set_value": ({ services, args }) => {
    const detach = detacher(services, args[1]);
    return (table: EntryTable, position: number, value: Value) => {
      table.values[position] = detach(value);
      return null;
    };
  },
  "table.remove": () => (table: EntryTable, position: number) => {
    table.remove(position);
    return null;
  },
  "table.clear": () => (table: EntryTable) => {
    table.clear();
    return null;
  },
  "table.by_identity": () => (table: EntryTable) => table.byIdentity,
  "table.use_identity": () => (table: EntryTable) => {
    table.byIdentity = true;
    return null;
  },
}));
