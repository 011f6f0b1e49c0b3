// One step backwards from a variable: to an assignment, a test, a caller, a `yield` or an earlier REPL entry.
import { layOut } from "../../infer/calls/layout.js";
import { qualifiedName } from "../../infer/describe.js";
import type { Instance } from "../../infer/instance.js";
import { Unit } from "../../infer/state/unit.js";
import type { Binding, TypedNode, Variable } from "../../infer/typed-tree.js";
import { forEachNode } from "../../infer/walk.js";
import { displayName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { membersOf, type Type } from "../../types/type.js";
import { isUsersName, isWritten } from "../survey.js";
import type { Frame, Point, Step, Upstream } from "./upstream.js";

export function beforeBinding(upstream: Upstream, binding: Binding, variable: Variable, frame: Frame): Step {
  const { span } = binding;
  const name = isUsersName(variable.name) ? `\`${variable.name}\`` : "this value";
  const pointOf = (source: Binding): Point => ({
    type: source.type,
    span: source.kind === "assigned" ? source.value.span : source.span,
    identity: source,
    step: () => beforeBinding(upstream, source, variable, frame),
  });
  switch (binding.kind) {
    case "assigned": return { from: [upstream.pointOf(binding.value, frame)], span, reason: "is assigned here" };
    case "joined":
      return { from: binding.from.map(pointOf), joins: true, span, reason: `is what ${name} holds after this` };
    case "narrowed":
      return {
        from: [pointOf(binding.from)],
        span,
        reason: `is what this test leaves of ${displayName(binding.from.type)}`,
      };
    case "unassigned": return { from: [], span, reason: `is what ${name} holds when this does not assign it` };
    case "captured":
      return {
        ...assignmentsOf(upstream, variable, frame),
        span,
        reason: `is among all that ${name} ever holds, as a proc captures it`,
      };
    default: return { span, ...beforeEntry(upstream, binding, variable, frame) };
  }
}

function assignmentsOf(upstream: Upstream, variable: Variable, frame: Frame): Omit<Step, "reason"> {
  const from: Point[] = [];
  const { body } = frame.instance.typing;
  if (body) {
    forEachNode(
      body,
      (node) =>
        node.kind === "WriteVariable" && node.variable === variable && from.push(upstream.pointOf(node.value, frame)),
    );
  }
  return { from, joins: true };
}

/** The variable had its value when the method, block or REPL entry began. */
function beforeEntry(upstream: Upstream, binding: Binding, variable: Variable, frame: Frame): Step {
  if (variable.yieldedBy) return beforeBlock(upstream, variable.yieldedBy, frame);
  const { instance, entered } = frame;
  if (variable.persistent) return inEarlierEntries(upstream, variable, binding.type, instance);
  if (variable.name === "self") {
    const from = entered?.call.receiver ? [upstream.pointOf(entered.call.receiver, entered.from)] : [];
    return { from, reason: "is the receiver for which this method is typed" };
  }
  const origin = instance instanceof Unit ? instance.origin : null;
  const caller = entered ?? (origin && { call: { args: origin.args }, from: { instance: origin.caller } });
  const def = instance.kind === "method" && binding.kind === "parameter" ? instance.method?.def : undefined;
  const argNames = instance.argNames.filter((name) => name !== "&");
  const layout = def && layOut(def, instance.argTypes.length - instance.argNames.length + argNames.length, argNames);
  // The `new` before an `initialize` passes on its own nameless parameters.
  const at = Array.isArray(layout)
    ? layout.findIndex((index) => def?.params[index]?.name === variable.name)
    : instance.typing.params.indexOf(variable);
  const argument = caller?.call.args[at];
  const reason = binding.kind === "parameter" ? "is the type of this parameter" : "is declared here";
  return {
    from: caller && argument && instance.kind === "method" ? [upstream.pointOf(argument, caller.from)] : [],
    reason,
  };
}

function inEarlierEntries(upstream: Upstream, variable: Variable, type: Type, reader: Instance): Step {
  const { entries, program: { types } } = upstream;
  for (let at = (entries.includes(reader) ? entries.indexOf(reader) : entries.length) - 1; at >= 0; at--) {
    const entry = entries[at];
    const { from } = assignmentsOf(upstream, variable, { instance: entry });
    if (from.length === 0) continue;
    const [{ span }] = from;
    // What the entry's assignments do not account for was there before it, or is the nil of one that was skipped.
    const rest = types.union(
      membersOf(type).filter(
        (member) =>
          !from.some(
            (point) =>
              isSubtype(types, types.devirtualize(member), point.type) || isSubtype(types, point.type, member),
          ),
      ),
    );
    const before: Point = {
      type: rest,
      span,
      identity: {},
      step: () => inEarlierEntries(upstream, variable, rest, entry),
    };
    return {
      from: [...from, before],
      joins: true,
      span: entry.span,
      reason: `is what this leaves in \`${variable.name}\``,
    };
  }
  if (variable.name === "_") return { from: [], reason: "is the type of an earlier result" };
  return { from: [], span: reader.span, reason: `is what \`${variable.name}\` holds when this does not assign it` };
}

function beforeBlock(upstream: Upstream, call: NonNullable<Variable["yieldedBy"]>, frame: Frame): Step {
  const { receiver, args, name, instances, index } = call;
  const reason = `is yielded by ${qualifiedName(receiver?.type ?? null, name)}`;
  const from: Point[] = [];
  for (const instance of instances.filter(isWritten)) {
    const inside: Frame = { instance, entered: { call, from: frame } };
    forEachNode(
      instance.typing.body as TypedNode,
      (node) => node.kind === "Yield" && node.args[index] && from.push(upstream.pointOf(node.args[index], inside)),
    );
  }
  if (from.length > 0) return { from, joins: true, reason };
  return {
    from: [receiver, ...args].flatMap((one) => (one ? upstream.pointOf(one, frame) : [])),
    isOpaque: true,
    reason,
  };
}
