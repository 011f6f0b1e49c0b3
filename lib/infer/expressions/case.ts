import { flatMap } from "../../lists.js";
import type * as ast from "../../syntax/ast.js";
import type { Type } from "../../types/type.js";
import { branch, nil, sequence, unreachable } from "../nodes.js";
import type { Route } from "../state/flow.js";
import type { Typer } from "../state/typer.js";
import { booleanOf, callOf } from "../../syntax/synthetic.js";
import type { CaseTest, TypedNode } from "../typed-tree.js";
import { typeCondition } from "./conditions.js";
import { stored } from "./desugar.js";
import { checkExhaustive } from "./exhaustiveness.js";
import { typeNode } from "./expression.js";

/** A `case` as tests on variables: one subject, or one for each element of a tuple literal. */
interface Plan {
  readonly setUp: readonly ast.Node[];
  readonly subjects: readonly ast.Node[];
  readonly arms: readonly {
    readonly when: ast.When;
    readonly conditions: readonly ast.Node[];
    readonly tests: readonly ast.Node[];
  }[];
}

export function typeCase(typer: Typer, node: ast.Case): TypedNode {
  const { flow, types } = typer;
  const { span } = node;
  const { setUp, subjects, arms } = typer.memo.get(node, () => plan(typer, node));
  const steps = setUp.map((step) => typeNode(typer, step));
  const subjectsNow = (): TypedNode[] => subjects.map((subject) => typeNode(typer, subject));
  const subjectType = (): Type | null => (subjects.length === 1 ? subjectsNow()[0].type : null);
  const typedSubjects = subjectsNow();
  const start = flow.mark();
  const routes: Route[] = [];
  const tests: CaseTest[] = [];
  const branches = arms.map(({ when, conditions, tests: written }) => {
    const before = subjectType();
    const entries: Route[] = [];
    const typedTests = written.map((test) => {
      const { node: typed, truthy, falsey } = typeCondition(typer, test);
      const mark = flow.mark();
      flow.follow(truthy);
      entries.push(flow.since(start));
      flow.rewind(mark);
      flow.follow(falsey);
      return typed;
    });
    const onwards = flow.retreat(start);
    flow.follow(flow.join(entries, when.span));
    const inside = subjectType();
    tests.push(...typedTests.map((test, at) => ({ when, condition: conditions[at], test, before, inside })));
    const memo = conditions.length < when.conditions.length ? typer.memo.within(conditions[0]) : typer.memo;
    const body = typer.using({ memo }, () => typeNode(typer, when.body));
    routes.push(flow.retreat(start));
    flow.follow(onwards);
    return { test: anyOf(typer, typedTests), body };
  });
  const remaining = subjectType();
  const otherwise = node.exhaustive
    ? unreachable(types.noReturn, span, "no branch of this `case` takes the value")
    : node.else
      ? typeNode(typer, node.else)
      : nil(types, span);
  flow.isDead ||= node.exhaustive;
  routes.push(flow.retreat(start));
  flow.follow(flow.join(routes, span));
  if (node.exhaustive) steps.push(...checkExhaustive(typer, node, typedSubjects));
  steps.push(branches.reduceRight((rest, { test, body }) => branch(types, test, body, rest, span), otherwise));
  const body = sequence(steps, span);
  const subject = typedSubjects.length === 1 ? typedSubjects[0] : null;
  return { kind: "Remark", body, about: { kind: "case", node, subject, tests, remaining }, type: body.type, span };
}

function anyOf({ types }: Typer, tests: readonly TypedNode[]): TypedNode {
  const asBool = (test: TypedNode): TypedNode => {
    const not = (value: TypedNode): TypedNode => ({ kind: "Not", value, type: types.builtins.bool, span: test.span });
    return test.type === types.builtins.bool ? test : not(not(test));
  };
  if (tests.length === 1) return tests[0];
  return tests
    .map(asBool)
    .reduce((left, right) => ({ kind: "Or", left, right, type: types.builtins.bool, span: right.span }));
}

function plan(typer: Typer, node: ast.Case): Plan {
  const setUp: ast.Node[] = [];
  const asVariable = (subject: ast.Node): ast.Node => {
    if (subject.kind === "Expressions" && subject.body.length === 1) return asVariable(subject.body[0]);
    if (subject.kind === "Var") return subject;
    if (subject.kind !== "Assign" || subject.target.kind !== "Var") return stored(typer, subject, setUp);
    setUp.push(subject);
    return subject.target;
  };
  const { subject } = node;
  const isSpread = subject?.kind === "TupleLiteral" && !subject.elements.some((element) => element.kind === "Splat");
  const subjects = !subject ? [] : (isSpread ? subject.elements : [subject]).map(asVariable);
  const testOf = (condition: ast.Node): ast.Node => {
    if (!subject) return condition;
    if (!isSpread) return testOn(typer, subjects[0], condition);
    if (condition.kind !== "TupleLiteral") return testOn(typer, { ...subject, elements: subjects }, condition);
    return condition.elements
      .map((element, at) => testOn(typer, subjects[at], element))
      .reduce((left, right) => ({ kind: "And", left, right, span: condition.span }));
  };
  const arms = flatMap(node.whens, (when): Plan["arms"] => {
    const tests = when.conditions.map(testOf);
    // The body of `when A, B` is typed once for each listed type, so the two never merge there.
    if (!tests.some((test) => narrows(typer, test))) return [{ when, conditions: when.conditions, tests }];
    return tests.map((test, at) => ({ when, conditions: [when.conditions[at]], tests: [test] }));
  });
  return { setUp, subjects, arms };
}

function narrows(typer: Typer, test: ast.Node): boolean {
  if (test.kind === "And") return narrows(typer, test.left) || narrows(typer, test.right);
  if (test.kind !== "IsA" || test.value.kind !== "Var" || test.value.name.startsWith("%")) return false;
  return namesType(typer, test.type);
}

function namesType({ program, context }: Typer, node: ast.Node): boolean {
  return node.kind !== "Path" || program.findPath(node, context.scope)?.kind !== "constant";
}

/** The type that a condition names, if `when` reads it as a type and not as a value to compare with. */
export function testedType(typer: Typer, condition: ast.Node): ast.Node | null {
  const isNamed = (node: ast.Node | null): node is ast.Node => node?.kind === "Path" || node?.kind === "Generic";
  if (condition.kind === "Path" || condition.kind === "Generic") return condition;
  if (condition.kind === "NilLiteral") return { kind: "Path", names: ["Nil"], global: true, span: condition.span };
  if (condition.kind === "Call" && condition.name === "class" && isNamed(condition.receiver)) {
    return { kind: "Metaclass", instance: condition.receiver, span: condition.span };
  }
  return typer.world.hooks.caseType(condition, (name) => namesType(typer, name));
}

function testOn(typer: Typer, subject: ast.Node, condition: ast.Node): ast.Node {
  const { span } = condition;
  if (condition.kind === "Underscore") return booleanOf(true, span);
  const type = testedType(typer, condition);
  if (type) return { kind: "IsA", value: subject, type, isNilCheck: false, span };
  return withSubject(condition, subject) ?? callOf(condition, "===", [subject], span);
}

/** Fills in the receiver of `.even?`; null when the condition has none missing. */
function withSubject(condition: ast.Node, subject: ast.Node): ast.Node | null {
  switch (condition.kind) {
    case "ImplicitObj":
      return subject;
    case "Call":
    case "ReadInstanceVar": {
      const receiver = condition.receiver && withSubject(condition.receiver, subject);
      return receiver && { ...condition, receiver };
    }
    case "IsA":
    case "RespondsTo":
    case "Cast":
    case "NilableCast":
    case "Not": {
      const value = withSubject(condition.value, subject);
      return value && { ...condition, value };
    }
    default:
      return null;
  }
}
