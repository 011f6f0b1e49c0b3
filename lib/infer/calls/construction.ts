// `new` is not declared anywhere: each `initialize` implies one, which allocates and then initializes.
import type { Method } from "../../declare/members.js";
import { flatMap } from "../../lists.js";
import type * as ast from "../../syntax/ast.js";
import { print } from "../../syntax/printer.js";
import type { Span } from "../../syntax/source.js";
import type { Definition } from "../../types/definition.js";
import { ancestorsOf, genericSelf, superclassOf } from "../../types/hierarchy.js";
import { typeName } from "../../types/names.js";
import { isInstanceOf, type MetaclassType, nominalOf, type NominalType, type Type } from "../../types/type.js";
import { typeBody } from "../body.js";
import { initializerUnit } from "../expressions/constants.js";
import { fitToField } from "../expressions/fields.js";
import { checkNesting, refuseUnknownArgument } from "../expressions/type-values.js";
import { type Candidate, candidatesIn } from "../lookup.js";
import { hold, literal, read, sequence } from "../nodes.js";
import type { BlockContract, Typer } from "../state/typer.js";
import type { Outcome, Unit } from "../state/unit.js";
import type { World } from "../state/world.js";
import { defOf, NOWHERE, variableOf } from "../../syntax/synthetic.js";
import type { TypedNode } from "../typed-tree.js";
import { callMethod } from "./call.js";
import { resolveAmong } from "./dispatch.js";
import { BLOCK_ARGUMENT } from "./instantiate.js";
import { bindArguments, declareSelf, methodContext } from "./method-body.js";
import type { CallSite, MethodMatch } from "./site.js";
import { typeResolved } from "./targets.js";

/** The overloads of `new`. A class with an `initialize` of its own inherits none. */
export function constructorsOf(typer: Typer, metaclass: MetaclassType): Candidate[] {
  const { types, program } = typer;
  const type = nominalOf(metaclass.instance);
  const written = candidatesIn(program, ancestorsOf(types, metaclass), "new");
  if (!type || !isAllocatable(typer, type)) return written;
  const hidden = new Set<Definition>();
  let implied: Candidate[] = [];
  for (let level: NominalType | null = type; level; level = superclassOf(types, level)) {
    const above = superclassOf(types, level);
    const inherited = above ? ancestorsOf(types, above) : [];
    const own = ancestorsOf(types, level).filter((one) => !inherited.includes(one));
    if (implied.length > 0) hidden.add(level.definition);
    else implied = candidatesIn(program, own, "initialize");
  }
  const candidates = written.filter(({ method }) => !hidden.has(method.owner));
  // A class that takes its `initialize` from a module takes that module's `new` overloads with it.
  const modules = new Set(implied.map(({ owner }) => owner).filter(({ definition }) => definition.isModule));
  candidates.push(
    ...candidatesIn(
      program,
      [...modules].map((module) => types.metaclass(module)),
      "new",
    ),
  );
  for (const initialize of implied.length > 0 ? implied : [blankInitialize(typer, type)]) {
    const rival = candidates.findIndex(
      ({ method, constructs }) => !constructs && comesBefore(typer, initialize.method, method),
    );
    candidates.splice(rival < 0 ? candidates.length : rival, 0, { ...initialize, constructs: true });
  }
  return candidates;
}

/** Overloads are tried strictest first, and otherwise in the order in which they were written. */
function comesBefore({ program }: Typer, initialize: Method, written: Method): boolean {
  if (program.isStricter(initialize, written)) return true;
  const isEarlier = initialize.owner === written.owner && initialize.id < written.id;
  return isEarlier && !program.isStricter(written, initialize) && parametersOf(initialize) !== parametersOf(written);
}

function parametersOf({ def }: Method): string {
  return def.params.map(({ restriction }) => (restriction ? print(restriction) : "")).join();
}

function isAllocatable({ types: { builtins } }: Typer, { definition }: NominalType): boolean {
  if (definition.kind !== "class" && definition.kind !== "struct") return false;
  const isPlain =
    [builtins.exception, builtins.reference].some((one) => one.definition === definition) ||
    definition === builtins.array;
  return isPlain || builtins.isRoot(definition) || !builtins.all.includes(definition);
}

export function blankInitialize({ world, types }: Typer, owner: NominalType): Candidate {
  world.blankInitialize ??= {
    id: -1,
    def: defOf("initialize", { kind: "Nop", span: NOWHERE }),
    owner: types.builtins.object.definition,
    side: "instance",
    visibility: "public",
    annotations: [],
    primitive: null,
    previous: null,
  } satisfies Method;
  return { method: world.blankInitialize, owner, constructs: true };
}

export function typeConstructor(world: World, unit: Unit, match: MethodMatch, block: BlockContract | null): Outcome {
  const span = unit.origin?.span ?? unit.span;
  return typeBody(world, unit, methodContext(match, block && { inputs: null, result: block.result }), (typer) => {
    const self = declareSelf(typer, unit);
    const params = unit.argTypes.map((type) => typer.temporary(type));
    const type = constructedType(typer, unit, match, span);
    if (type.definition.abstract) return { self, params, body: refuseAbstract(typer, unit, type, span) };
    const steps: TypedNode[] = [];
    const object = hold(typer, allocate(typer, type, span), steps);
    const { method } = match.candidate;
    if (method !== world.blankInitialize) {
      const args = params.map((param) => read(param, span));
      const hasProc = unit.argNames.includes(BLOCK_ARGUMENT);
      const site: CallSite = {
        name: "initialize",
        nameSpan: span,
        span: unit.origin?.call ?? span,
        receiver: object,
        isOnSelf: true,
        node: null,
        args: hasProc ? args.slice(0, -1) : args,
        argNames: hasProc ? unit.argNames.slice(0, -1) : unit.argNames,
        block: unit.yields ? typer.memo.get(unit, () => forwardingBlock(span)) : null,
        blockArg: hasProc ? args[args.length - 1] : null,
      };
      const candidates = candidatesIn(typer.program, ancestorsOf(typer.types, type), "initialize").filter(
        (one) => one.method === method,
      );
      world.solver.watch("initialize", unit);
      steps.push(typeResolved(typer, site, resolveAmong(typer, site, candidates, type)));
    }
    return {
      self,
      params,
      body:
        steps[steps.length - 1].type.kind === "noReturn" ? sequence(steps, span) : sequence([...steps, object], span),
    };
  });
}

function forwardingBlock(span: Span): ast.Block {
  const body: ast.Yield = {
    kind: "Yield",
    args: [{ kind: "Splat", value: variableOf("%values", span), span }],
    scope: null,
    span,
  };
  return { kind: "Block", params: [{ name: "%values", span, splat: true, unpack: null }], body, span };
}

/** Through `Shape+.class` the abstract class is only one possible receiver, so it is refused when it really comes. */
function refuseAbstract(typer: Typer, unit: Unit, type: NominalType, span: Span): TypedNode {
  const message = `Can't instantiate abstract ${type.definition.kind} ${typeName(type)}`;
  return callMethod(typer, null, "raise", [literal(message, typer.types.builtins.string, unit.span)], span);
}

/** `Box.new(1)` learns T from the restrictions of `initialize`, or else from its defaults. */
function constructedType(typer: Typer, unit: Unit, match: MethodMatch, span: Span): NominalType {
  const { types } = typer;
  const named = nominalOf((unit.selfType as MetaclassType).instance) as NominalType;
  if (!named.bare) return named;
  const { definition } = named;
  const { owner } = match.candidate;
  const inherited = ancestorsOf(types, genericSelf(types, definition)).find((one) =>
    isInstanceOf(one, owner.definition),
  ) as NominalType | undefined;
  const boundName = (name: string): string =>
    owner.definition.typeParams[inherited?.args.indexOf(types.parameter(definition, name)) ?? -1]?.name ?? name;
  if (definition.typeParams.some(({ name }) => !match.freeVars.has(boundName(name)))) {
    const checkpoint = typer.checkpoint();
    bindArguments(typer, unit, match);
    typer.restore(checkpoint);
  }
  const args = definition.typeParams.flatMap(({ name, splat }): readonly Type[] => {
    const bound = typer.context.scope.freeVars.get(boundName(name)) ?? refuseUnknownArgument(named, name, span);
    return splat && isInstanceOf(bound, types.builtins.tuple) ? bound.args : [bound];
  });
  const type = types.instantiate(definition, args);
  checkNesting(typer, type, span);
  return type;
}

/** A new object with the initializers of its instance variables run. */
export function allocate(typer: Typer, type: NominalType, span: Span): TypedNode {
  const fields = typer.program.instanceVariables(type);
  if (typer.types.journal.isOpen) typer.world.solver.watch(type.definition, typer.unit);
  const blank: TypedNode = { kind: "Allocate", fields, type, span };
  const values = initialValues(typer, type, span);
  if (values.length === 0) return blank;
  const steps: TypedNode[] = [];
  const object = hold(typer, blank, steps);
  for (const { name, fieldType, value } of values)
    steps.push({ kind: "WriteField", object, name, fieldType, value, type: value.type, span: value.span });
  return sequence([...steps, object], span);
}

export function initialValues(
  typer: Typer,
  type: NominalType,
  span: Span,
): { name: string; fieldType: Type; value: TypedNode }[] {
  const { solver } = typer.world;
  return flatMap([...typer.program.instanceVariables(type).values()], (field) => {
    const { name, initializer } = field;
    if (!initializer) return [];
    const key = `${type.id}${name}`;
    const instance =
      solver.find(key) ??
      solver.add(
        key,
        initializerUnit(typer, name, initializer, span, (inner, value) => fitToField(inner, field, value, value.span)),
      );
    solver.use(instance, typer.unit);
    const { body } = instance.typing;
    const targets = [{ instance, receiverType: null, argTypes: [], autocasts: null }];
    const value: TypedNode =
      body?.kind === "Literal"
        ? body
        : {
            kind: "Call",
            name,
            receiver: null,
            args: [],
            block: null,
            targets,
            type: instance.type,
            span: instance.span,
          };
    return [{ name, fieldType: field.type, value }];
  });
}
