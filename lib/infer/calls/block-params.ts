import { fail } from "../../diagnostics/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { isInstanceOf, membersOf, type Type } from "../../types/type.js";
import { unpacking } from "../expressions/desugar.js";
import { typeNode } from "../expressions/expression.js";
import { bind, declareParameter } from "../expressions/variables.js";
import { read, tuple, tupleElement, unreachable, write } from "../nodes.js";
import type { Typer } from "../state/typer.js";
import { variableOf } from "../../syntax/synthetic.js";
import type { TypedNode, Variable } from "../typed-tree.js";

/** Declares a block's parameters. Gives the variables that take the yielded values, and the steps that unpack them. */
export function bindBlockParams(
  typer: Typer,
  block: ast.Block,
  yielded: readonly Type[],
): { params: Variable[]; steps: TypedNode[] } {
  const written = block.params;
  const steps: TypedNode[] = [];
  const isPlain = (param: ast.BlockParam | undefined): param is ast.BlockParam =>
    param !== undefined && !param.splat && !param.unpack && param.name !== "_";
  const [first] = yielded;
  const spreads =
    yielded.length === 1 &&
    written.length > 1 &&
    membersOf(first).every((member) => isInstanceOf(member, typer.types.builtins.tuple) || member.kind === "noReturn");
  if (spreads) {
    const whole = typer.temporary(first);
    const value = read(whole, block.span);
    if (first.kind === "nominal")
      distribute(
        typer,
        block,
        first.args.map((_, at) => tupleElement(value, at)),
        steps,
      );
    else assignParam(typer, { name: "", span: block.span, splat: false, unpack: written }, value, steps);
    return { params: [whole], steps };
  }
  if (written.length <= yielded.length && written.every(isPlain)) {
    return {
      params: yielded.map((type, at) =>
        at < written.length
          ? declareParameter(typer, written[at].name, type, written[at].span).variable
          : typer.temporary(type),
      ),
      steps,
    };
  }
  const params = yielded.map((type) => typer.temporary(type));
  distribute(
    typer,
    block,
    params.map((param) => read(param, block.span)),
    steps,
  );
  return { params, steps };
}

export function checkParamCount({ params }: ast.Block, yielded: number): void {
  const named = params.filter((param) => !param.splat).length;
  if (named <= yielded) return;
  const given = `${named}${named < params.length ? "+" : ""}`;
  fail(
    "block-mismatch",
    `too many block parameters (given ${given}, expected maximum ${yielded})`,
    params[params.length - 1].span,
  );
}

function distribute(typer: Typer, block: ast.Block, values: readonly TypedNode[], steps: TypedNode[]): void {
  checkParamCount(block, values.length);
  const { params } = block;
  const splatAt = params.findIndex((param) => param.splat);
  const surplus = values.length - params.length;
  params.forEach((param, at) => {
    const value = param.splat
      ? tuple(typer.types, values.slice(at, at + surplus + 1), param.span)
      : values[splatAt >= 0 && at > splatAt ? at + surplus : at];
    assignParam(typer, param, value, steps);
  });
}

function assignParam(typer: Typer, { name, span, unpack }: ast.BlockParam, value: TypedNode, steps: TypedNode[]): void {
  if (name === "_") return;
  const local = typer.declare(unpack ? `%${span.start}` : name);
  bind(typer, local, { kind: "assigned", value, type: value.type, span });
  steps.push(write(local.variable, value, span));
  if (!unpack) return;
  const parts = unpack.map((part, at) => variableOf(`%${span.start}.${at}`, part.span));
  const targets = parts.map((part, at): ast.Node => (unpack[at].splat ? { kind: "Splat", value: part, span } : part));
  const assignments = typer.memo.get(unpack, () =>
    unpacking(typer, targets, variableOf(local.variable.name, span), span),
  );
  steps.push(...assignments.map((assignment) => typeNode(typer, assignment)));
  unpack.forEach((part, at) =>
    assignParam(
      typer,
      part,
      typer.locals.find(parts[at].name) ? typeNode(typer, parts[at]) : unreachable(value.type, span),
      steps,
    ),
  );
}
