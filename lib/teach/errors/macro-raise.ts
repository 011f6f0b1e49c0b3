import { CompileError, type Details } from "../../diagnostics/diagnostic.js";
import { typeSite } from "../../infer/calls/call.js";
import { read } from "../../infer/nodes.js";
import type { Unit } from "../../infer/state/unit.js";
import { isUserCode } from "../../syntax/source.js";
import { concreteTypesOf } from "../../types/hierarchy.js";
import { displayName } from "../../types/names.js";
import type { Type } from "../../types/type.js";
import { isVirtual } from "../provenance/origins.js";
import type { Engine } from "../survey.js";
import { instanceName, listedTypes } from "../words.js";

const MOST_QUOTED = 3;

/** A method typed once for a hierarchy passes on what all its classes give. Typing it for each finds those at fault. */
export function blameSubclass(engine: Engine, failed: Unit): Details | null {
  const { types } = engine.program;
  for (let unit: Unit | undefined = failed; unit; unit = unit.origin?.caller) {
    const { method, selfType, yields, span } = unit;
    if (!method || !selfType || !isVirtual(types, selfType) || yields || !isUserCode(span)) continue;
    const advice = blameWithin(engine, unit, concreteTypesOf(types, selfType));
    if (advice) return advice;
  }
  return null;
}

/** Null when every class fails: the arguments are then at fault, and they come from further up. */
function blameWithin(engine: Engine, unit: Unit, classes: readonly Type[]): Details | null {
  const faults = classes.flatMap((type) => {
    const message = raisedFor(engine, unit, type);
    return message === null ? [] : [{ type, message }];
  });
  if (faults.length === classes.length) return null;
  const verdict = faults.length === 0
    ? "No class fails when it is typed alone."
    : `The fault is with ${listedTypes(faults.map(({ type }) => type))}. Typed for each class alone, the macro says:`;
  const quotes = faults
    .slice(0, MOST_QUOTED)
    .map(({ type, message }) => `\n  ${displayName(type)}: ${message.split("\n")[0]}`);
  return {
    labels: [{ span: unit.span, message: `typed once for all subclasses, as ${instanceName(unit)}` }],
    notes: [verdict + quotes.join("")],
    fix: { message: `Put \`{% @type %}\` in '${unit.name}', so that each subclass gets its own instance.` },
  };
}

function raisedFor({ inference }: Engine, { name, span, argTypes, argNames }: Unit, selfType: Type): string | null {
  try {
    inference.probe((typer) => {
      const [receiver, ...args] = [selfType, ...argTypes].map((type) => read(typer.temporary(type), span));
      typeSite(typer, {
        name,
        nameSpan: span,
        span,
        receiver,
        isOnSelf: true,
        args,
        argNames,
        block: null,
        blockArg: null,
        node: null,
      });
    });
    return null;
  } catch (problem) {
    if (!(problem instanceof CompileError)) throw problem;
    return problem.diagnostics[0].code === "macro-raise" ? problem.message : null;
  }
}
