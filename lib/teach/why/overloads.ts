import { CompileError } from "../../diagnostics/diagnostic.js";
import { candidatesFor } from "../../infer/calls/dispatch.js";
import { layOut } from "../../infer/calls/layout.js";
import { matchCandidate, parameterAt } from "../../infer/calls/overloads.js";
import { Restrictor } from "../../infer/calls/restriction.js";
import { type CallSite, hasBlock, takesBlock } from "../../infer/calls/site.js";
import { methodName } from "../../infer/describe.js";
import type { Candidate } from "../../infer/lookup.js";
import type { Typer } from "../../infer/state/typer.js";
import type { Call, Target } from "../../infer/typed-tree.js";
import { distinct } from "../../lists.js";
import { print, printSignature } from "../../syntax/printer.js";
import { displayName } from "../../types/names.js";
import type { Type } from "../../types/type.js";
import type { Engine } from "../survey.js";
import { listed } from "../words.js";

export interface Verdict {
  readonly candidate: Candidate;
  readonly signature: string;
  readonly isChosen: boolean;
  readonly reason: string;
}

/** Every method of the call's name that its receivers have. */
export function verdictsOn({ inference }: Engine, call: Call): Verdict[] {
  let verdicts: Verdict[] = [];
  // `super` and `previous_def` are recorded under the method's own name.
  const { name } = call.targets[0].instance;
  inference.probe((typer) => {
    const site = siteOf(call);
    const tried = new Map<Candidate["method"], Verdict>();
    for (const { receiverType } of call.targets) {
      const candidates = candidatesFor(typer, typer.types.devirtualize(receiverType ?? typer.types.main.type), name);
      for (const candidate of candidates.filter(({ method }) => !tried.has(method))) {
        const taken = call.targets.filter(({ instance }) => instance.method === candidate.method);
        const reason =
          taken.length > 0
            ? whyChosen(call, taken)
            : (whyUnfit(typer, site, candidate, receiverType) ?? whyPassedOver(call, candidate));
        tried.set(candidate.method, {
          candidate,
          signature: signatureOf(candidate),
          isChosen: taken.length > 0,
          reason,
        });
      }
    }
    verdicts = [...tried.values()];
  });
  return verdicts;
}

/** A captured block travels as the last argument. */
function siteOf({ name, span, receiver, args, targets }: Call): CallSite {
  const { argNames, yields, method } = targets[0].instance;
  const captured = Number(argNames.includes("&"));
  const given = args.slice(0, args.length - captured);
  const isGivenBlock = yields || captured > 0 || (method !== null && takesBlock(method.def));
  const block = isGivenBlock ? { kind: "Block", params: [], body: { kind: "Nop", span }, span } as const : null;
  return {
    name,
    nameSpan: span,
    span,
    receiver,
    isOnSelf: true,
    args: given,
    argNames: argNames.slice(0, argNames.length - captured),
    block,
    blockArg: null,
    node: null,
  };
}

function signatureOf({ method, constructs, owner }: Candidate): string {
  const parameters = printSignature({ ...method.def, receiver: null, name: "", returnType: null });
  return `${constructs ? `${displayName(owner)}.new` : methodName(method)}${parameters}`;
}

function whyChosen({ targets, receiver, args }: Call, taken: readonly Target[]): string {
  const isCast = taken.some(({ autocasts }) => autocasts) ? ", by autocasting" : "";
  if (taken.length === targets.length) return `chosen${isCast}`;
  const cases = taken.map(({ receiverType, argTypes }) => [
    ...(receiverType && receiverType !== receiver?.type ? [`the receiver is ${displayName(receiverType)}`] : []),
    ...argTypes.flatMap((type, at) => (type === args[at].type ? [] : [`argument ${at + 1} is ${displayName(type)}`])),
  ].join(" and "));
  return cases.includes("")
    ? `chosen at run time for all the rest${isCast}`
    : `chosen at run time when ${listed(distinct(cases), "or")}${isCast}`;
}

function whyUnfit(typer: Typer, site: CallSite, candidate: Candidate, selfType: Type | null): string | null {
  const { def } = candidate.method;
  if (takesBlock(def) !== hasBlock(site)) return hasBlock(site) ? "takes no block" : "needs a block";
  const layout = layOut(def, site.args.length, site.argNames);
  if (!Array.isArray(layout)) {
    if (layout.problem === "count") {
      return `does not take ${site.args.length} ${site.args.length === 1 ? "argument" : "arguments"}`;
    }
    const verbs = { missing: "needs", unknown: "has no parameter", repeated: "would get two values for" };
    return `${verbs[layout.problem]} ${listed(layout.names)}`;
  }
  try {
    if (matchCandidate(typer, site, candidate, selfType, false)) return null;
    const restrictor = new Restrictor(typer, candidate, selfType);
    for (const [at, { type }] of site.args.entries()) {
      const restriction = restrictor.restrictionOf(parameterAt(candidate, layout[at]));
      if (!restriction || restrictor.restrict(type, restriction)) continue;
      const wanted = restrictor.isOpenEnded(restriction)
        ? print(restriction)
        : displayName(restrictor.resolve(restriction, false));
      return `argument ${at + 1} is ${displayName(type)}, not ${wanted}`;
    }
  } catch (problem) {
    // The engine stops at the first overload that takes everything, so it never met this one's fault.
    if (!(problem instanceof CompileError)) throw problem;
  }
  return "its restrictions do not take these arguments";
}

function whyPassedOver({ targets }: Call, { method }: Candidate): string {
  if (method.def.abstract) return "is abstract";
  const isBeside = targets.some(({ instance }) => instance.method?.owner === method.owner);
  return isBeside ? "fits too, but a stricter or earlier overload is tried first" : "fits too, but is overridden";
}
