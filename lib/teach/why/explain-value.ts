import { placeOf } from "../../diagnostics/render/placement.js";
import type { Instance } from "../../infer/instance.js";
import type { Call, TypedNode } from "../../infer/typed-tree.js";
import { distinct } from "../../lists.js";
import { isUserCode } from "../../syntax/source.js";
import { displayName, inPrintOrder } from "../../types/names.js";
import { hasNoValue, membersOf, type Type } from "../../types/type.js";
import type { Page } from "../layout/page.js";
import { placeKey } from "../places.js";
import { historyOf, type Merge, virtualsIn } from "../provenance/origins.js";
import type { Upstream } from "../provenance/upstream.js";
import { coreOf, type Engine } from "../survey.js";
import { strangersIn } from "../widening.js";
import { groupBy, listed, listedTypes } from "../words.js";
import { verdictsOn } from "./overloads.js";

const MOST_PLACES = 4;
const MOST_LOSERS = 8;

/** Says where each member of a value's type came from and, for a call, which methods it reaches. */
export function explainValue(
  page: Page,
  engine: Engine,
  upstream: Upstream,
  value: TypedNode,
  instance: Instance,
): void {
  const { program } = engine;
  if (hasNoValue(value.type)) page.say("No value ever comes of it: it jumps, raises, never ends or is never reached.");
  const members = inPrintOrder(membersOf(value.type).filter((member) => !hasNoValue(member)));
  for (const member of distinct([...members, ...virtualsIn(program.types, value.type)])) {
    const { origins, merges } = historyOf(upstream, value, instance, member);
    for (const merge of merges.slice(0, MOST_PLACES)) describeMerge(page, engine, member, merge);
    for (const { span, reason } of origins.slice(0, MOST_PLACES)) {
      page.gap();
      page.say(`${displayName(member)} ${reason} (${placeOf(span)}):`);
      page.quote([{ span, message: "" }]);
    }
    const hidden = Math.max(0, origins.length - MOST_PLACES) + Math.max(0, merges.length - MOST_PLACES);
    if (hidden > 0) page.say(`It comes from ${hidden} more ${hidden === 1 ? "place" : "places"}.`);
  }
  const call = callIn(value);
  if (call) describeOverloads(page, engine, call);
}

function describeMerge(
  page: Page,
  { program: { types } }: Engine,
  member: Type,
  { span, parts, isOfSiblings }: Merge,
): void {
  const classes = parts.map(({ type }) => type);
  page.gap();
  page.say(`${displayName(member)} is the merge of ${listed(classes.map(displayName))} (${placeOf(span)}):`);
  const places = groupBy(parts, (part) => placeKey(isUserCode(part.span) ? part.span : span));
  page.quote(
    [...places.values()]
      .slice(0, MOST_PLACES)
      .map((alike) => ({
        span: isUserCode(alike[0].span) ? alike[0].span : span,
        message: places.size > 1 ? listedTypes(alike.map(({ type }) => type)) : "",
      })),
  );
  const strangers = strangersIn(types, member, classes);
  if (strangers.length > 0) {
    page.say(
      `So it may also hold ${listedTypes(strangers, "or")}, as far as the compiler knows.`,
      "",
      page.style.warning,
    );
  }
  if (isOfSiblings) page.say(`With -Dprecise_unions it would be ${classes.map(displayName).join(" | ")}.`);
}

function callIn(value: TypedNode): Call | null {
  const core = coreOf(value);
  if (core.kind === "Labelled") return callIn(core.body);
  return core.kind === "Call" && core.targets.some(({ instance }) => instance.method) ? core : null;
}

function describeOverloads(page: Page, engine: Engine, call: Call): void {
  const { style } = page;
  const verdicts = verdictsOn(engine, call);
  // The only method of its name needs no defence.
  if (verdicts.length < 2 && !verdicts.some(({ candidate }) => isUserCode(candidate.method.def.span))) return;
  const losers = verdicts.filter(({ isChosen }) => !isChosen);
  const hidden = losers.length - MOST_LOSERS;
  page.gap();
  const given = call.args.length > 0 ? ` with ${call.args.map(({ type }) => displayName(type)).join(", ")}` : "";
  page.say(`The call of '${call.name}'${call.receiver ? ` on ${displayName(call.receiver.type)}` : ""}${given}:`);
  for (const verdict of [...verdicts.filter(({ isChosen }) => isChosen), ...losers.slice(0, MOST_LOSERS)]) {
    const { nameSpan } = verdict.candidate.method.def;
    const place = isUserCode(nameSpan) ? ` (${placeOf(nameSpan)})` : "";
    page.say(verdict.signature + place, verdict.isChosen ? "  ✓ " : "  ✗ ", verdict.isChosen ? style.good : String);
    page.say(verdict.reason, "      ", style.dim);
  }
  if (hidden > 0) page.say(`and ${hidden} more`, "  ✗ ");
}
