import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { typeName } from "../../types/names.js";
import { isSubtype } from "../../types/subtyping.js";
import { hasNoValue, isInstanceOf, type NominalType, type Type } from "../../types/type.js";
import { temporaryName } from "../expressions/desugar.js";
import { makeProc, resultAs } from "../expressions/procs.js";
import { assignVariable } from "../expressions/variables.js";
import { branchOnType, converted, hold, sequence } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import { blockOf, callOf, variableOf } from "../../syntax/synthetic.js";
import type { TypedNode } from "../typed-tree.js";
import { bindBlockParams } from "./block-params.js";
import { type BlockSignature, blockSignature, matchBlockResult } from "./block-signature.js";
import { callWithBlock, callYielding } from "./blocks.js";
import { BLOCK_ARGUMENT, instantiate } from "./instantiate.js";
import type { CallSite, MethodMatch } from "./site.js";
import { callTo, targetOf } from "./targets.js";

/** The block becomes a proc, which is passed as one more argument. */
export function callWithProc(typer: Typer, site: CallSite, matches: readonly MethodMatch[]): TypedNode {
  const signatures = matches.map((match) => blockSignature(typer, match));
  const receivers = [...new Set(matches.map(({ selfType }) => selfType))];
  if (site.receiver && receivers.length > 1 && !signatures.every((one) => isSameSignature(one, signatures[0])))
    return callEachReceiver(typer, site, matches);
  const signature = signatures.find(({ output }) => output) ?? signatures[0];
  const proc = site.blockArg
    ? checkedProc(typer, site.blockArg, signature)
    : captureBlock(typer, site.block as ast.Block, signature);
  if (hasNoValue(proc.type)) return proc;
  const result = converted({ ...proc }, (proc.type as NominalType).args.at(-1) as Type);
  const passing = { ...site, args: [...site.args, proc], argNames: [...site.argNames, BLOCK_ARGUMENT] };
  const bound = matches.map((match, at) => {
    const { argTypes, paramTypes } = match;
    return {
      ...matchBlockResult(typer, match, signatures[at], result),
      argTypes: [...argTypes, proc.type],
      paramTypes: [...paramTypes, proc.type],
    };
  });
  const contract = { inputs: null, result: null };
  return callTo(
    typer,
    passing,
    bound.map((match) => targetOf(match, instantiate(typer, passing, match, contract))),
    null,
  );
}

function isSameSignature(left: BlockSignature, right: BlockSignature): boolean {
  const outputOf = ({ output }: BlockSignature): Type | boolean =>
    output && "type" in output ? output.type : output !== null;
  const [first, second] = [left.inputs ?? [], right.inputs ?? []];
  return (
    outputOf(left) === outputOf(right) &&
    first.length === second.length &&
    first.every((type, at) => type === second[at])
  );
}

/** The members of a union may each want a different proc, so the block is typed once for each. */
function callEachReceiver(typer: Typer, site: CallSite, matches: readonly MethodMatch[]): TypedNode {
  const steps: TypedNode[] = [];
  const receiver = hold(typer, site.receiver as TypedNode, steps);
  const args = site.args.map((arg) => hold(typer, arg, steps));
  const arms = [...new Set(matches.map(({ selfType }) => selfType as Type))].map((type) => {
    const own = matches.filter(({ selfType }) => selfType === type);
    return [
      type,
      typer.using({ memo: typer.memo.within(type) }, () =>
        callWithBlock(typer, { ...site, receiver: converted(receiver, type), args }, own),
      ),
    ] as const;
  });
  return sequence([...steps, branchOnType(typer.types, receiver, arms)], site.span);
}

function captureBlock(typer: Typer, block: ast.Block, { inputs, output }: BlockSignature): TypedNode {
  const paramTypes = inputs ?? [];
  const spreads = paramTypes.length === 1 && isInstanceOf(paramTypes[0], typer.types.builtins.tuple);
  if (block.params.length > paramTypes.length && !spreads && !block.params.some(({ splat }) => splat)) {
    fail(
      "block-mismatch",
      `wrong number of block parameters (given ${block.params.length}, expected ${paramTypes.length})`,
      block.span,
    );
  }
  return makeProc(typer, {
    node: block,
    body: block.body,
    paramTypes,
    bindParams: (inner) => bindBlockParams(inner, block, paramTypes),
    resultFor: (inner, value) =>
      output && "pattern" in output ? value : resultAs(inner, value, output?.type ?? typer.types.builtins.nil, "block"),
  });
}

function procTypeOf({ types }: Typer, value: TypedNode): NominalType {
  return isInstanceOf(value.type, types.builtins.proc)
    ? value.type
    : fail("block-mismatch", `expected a function type, not ${typeName(value.type)}`, value.span);
}

function checkedProc(typer: Typer, value: TypedNode, { inputs }: BlockSignature): TypedNode {
  const params = procTypeOf(typer, value).args.slice(0, -1);
  const wanted = inputs ?? [];
  if (params.length !== wanted.length) {
    fail(
      "block-mismatch",
      `wrong number of block argument's parameters (given ${params.length}, expected ${wanted.length})`,
      value.span,
    );
  }
  wanted.forEach((type, at) => {
    if (isSubtype(typer.types, type, params[at])) return;
    fail(
      "block-mismatch",
      `expected block argument's parameter #${at + 1} to be ${typeName(type)}, not ${typeName(params[at])}`,
      value.span,
    );
  });
  return value;
}

/** `each(&action)` on a method that yields is `each { |x| action.call(x) }`. */
export function yieldToProc(typer: Typer, site: CallSite, matches: readonly MethodMatch[]): TypedNode {
  const proc = site.blockArg as TypedNode;
  const { span } = proc;
  const type = procTypeOf(typer, proc);
  const { name, block } = typer.memo.within(span).get(type, () => {
    const params = type.args.slice(1).map(() => temporaryName(typer));
    const holder = temporaryName(typer);
    return {
      name: holder,
      block: blockOf(
        params,
        callOf(
          variableOf(holder, span),
          "call",
          params.map((one) => variableOf(one, span)),
          span,
        ),
      ),
    };
  });
  const stored = assignVariable(typer, name, proc, span);
  return sequence([stored, callYielding(typer, { ...site, block, blockArg: null }, block, matches)], site.span);
}
