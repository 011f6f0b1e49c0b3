// One step backwards from a value, along what inference recorded.
import type { Program } from "../../declare/program.js";
import { qualifiedName } from "../../infer/describe.js";
import type { Instance } from "../../infer/instance.js";
import type { Call, If, ReadField, Sequence, TypedNode } from "../../infer/typed-tree.js";
import { type Span, textOf } from "../../syntax/source.js";
import { nominalOf, type Type } from "../../types/type.js";
import { coreOf, isWritten } from "../survey.js";
import { beforeBinding } from "./variables.js";

/** The instance that some code is in, and the call through which the search entered it. */
export interface Frame {
  readonly instance: Instance;
  readonly entered?: {
    readonly call: Pick<Call, "receiver" | "args"> & Partial<Pick<Call, "block">>;
    readonly from: Frame;
  };
}

/** A point that a value passes. */
export interface Point {
  readonly type: Type;
  readonly span: Span;
  /** Tells whether the search has been here. */
  readonly identity: object;
  step(): Step;
}

export interface Step {
  readonly from: readonly Point[];
  /** What to say of a type that none of `from` has, as in "Nil is written here". */
  readonly reason: string;
  /** Where to say it, if not at the point itself. */
  readonly span?: Span;
  /** The types of `from` are merged here. */
  readonly joins?: boolean;
  /** `from` are only the operands of code that is not followed, such as the library's. */
  readonly isOpaque?: boolean;
  /** What holds for Nil alone. */
  readonly nil?: { readonly span: Span; readonly reason: string };
}

export class Upstream {
  /** `entries` are the REPL's, in order, which hand their variables on. */
  constructor(readonly program: Program, readonly entries: readonly Instance[] = []) {}

  pointOf(node: TypedNode, frame: Frame): Point {
    const { span } = node.kind === "Sequence" && !isFilledLiteral(node) ? coreOf(node) : node;
    return { type: node.type, span, identity: node, step: () => this.before(node, frame) };
  }

  private before(node: TypedNode, frame: Frame): Step {
    const points = (nodes: readonly (TypedNode | null | undefined)[]): Point[] =>
      nodes.flatMap((one) => (one ? this.pointOf(one, frame) : []));
    const joining = (nodes: readonly TypedNode[]): Step => ({
      from: points(nodes),
      joins: true,
      reason: "is the type of this expression",
    });
    switch (node.kind) {
      case "ReadVariable": return beforeBinding(this, node.binding, node.variable, frame);
      case "WriteVariable": case "WriteField": case "WriteGlobal": return joining([node.value]);
      case "Remark": return joining([node.body]);
      case "Labelled": {
        const { kind, span, typing: { body } } = frame.instance;
        const isResult = kind === "method" && body !== null && coreOf(body) === node;
        return { ...joining([node.body, ...node.label.values]), span: isResult ? span : node.span };
      }
      case "And": case "Or": return joining([node.left, node.right]);
      case "Try": return joining([node.else ?? node.body, ...node.rescues.map(({ body }) => body)]);
      case "If": return this.beforeBranches(node, frame);
      case "Sequence": {
        if (!isFilledLiteral(node)) {
          return { from: points([node.body.at(-1)]), reason: "is the declared type of this value" };
        }
        return literalStep(node, points(node.body.flatMap((step) => (step.kind === "Call" ? step.args : []))));
      }
      case "ArrayLiteral": return literalStep(node, points(node.elements));
      case "Tuple": return { from: points(node.elements), isOpaque: true, reason: "is the type of this literal" };
      case "TupleElement": return { from: points([node.tuple]), isOpaque: true, reason: "is an element of this tuple" };
      case "Call":
        return {
          from: node.targets.map(({ instance }) => this.resultOf(node, instance, frame)),
          joins: true,
          reason: "is the result of this call",
        };
      case "ReadField": return this.beforeField(node);
      case "ReadGlobal": {
        const { name, initializer } = node.global;
        const value = !name.includes("@@") && initializer && isWritten(initializer) && initializer.typing.body;
        return {
          from: value ? [this.pointOf(value, { instance: initializer })] : [],
          reason: `is the type of ${name}`,
        };
      }
      case "Yield": {
        const block = frame.entered?.call.block;
        return {
          from: block && frame.entered ? [this.pointOf(block.body, frame.entered.from)] : [],
          reason: "is what the block gives",
        };
      }
      case "Cast": return { from: [], reason: "comes from this cast" };
      case "While": return { from: [], reason: "is what a loop gives when it ends" };
      case "Literal":
        return {
          from: [],
          reason: isImpliedNil(node) ? "stands for the value that is left out here" : "is written here",
        };
      default: return { from: [], reason: "is the type of this expression" };
    }
  }

  private beforeBranches(node: If, frame: Frame): Step {
    const from = [node.then, node.else].map((branch): Point =>
      isImpliedNil(branch)
        ? {
            type: branch.type,
            span: node.span,
            identity: branch,
            step: () => ({ from: [], reason: "is the value when no branch is taken" }),
          }
        : this.pointOf(branch, frame),
    );
    return { from, joins: true, reason: "comes from a branch that never runs here, but still counts" };
  }

  private resultOf(call: Call, instance: Instance, frame: Frame): Point {
    const step = (): Step => {
      const { body } = instance.typing;
      const reason =
        call.name === "new" ? "is made here" : `is returned by ${qualifiedName(instance.selfType, call.name)}`;
      if (body && isWritten(instance)) {
        return { from: [this.pointOf(body, { instance, entered: { call, from: frame } })], reason };
      }
      const operands = [call.block?.body, call.receiver, ...call.args].flatMap((one) =>
        one && one.kind !== "TypeValue" ? this.pointOf(one, frame) : [],
      );
      return { from: operands, isOpaque: true, reason };
    };
    return {
      type: instance.type,
      span: isWritten(instance) && call.targets.length > 1 ? instance.span : call.span,
      identity: {},
      step,
    };
  }

  private beforeField({ object, name }: ReadField): Step {
    const owner = nominalOf(object.type);
    const field = owner && this.program.instanceVariables(owner).get(name);
    const nil = field?.nilReason
      ? { span: field.nilReason.span, reason: `is in the type of ${name}. ${field.nilReason.message}` }
      : undefined;
    return { from: [], span: field?.span, nil, reason: `is in the type of ${name}` };
  }
}

function isImpliedNil(node: TypedNode): boolean {
  return node.kind === "Literal" && node.value === null && textOf(node.span) !== "nil";
}

/** A hash or `Set{}` literal is typed as `new`, and then a call for each entry. */
function isFilledLiteral({ body, span }: Sequence): boolean {
  const [first] = body;
  return (
    first.kind === "WriteVariable" &&
    first.value.kind === "Call" &&
    first.value.name === "new" &&
    first.value.span === span &&
    body.length > 1
  );
}

/** A literal that goes on after its bracket has an `of`, which sets its type whatever the elements are. */
function literalStep({ span }: TypedNode, elements: readonly Point[]): Step {
  const isInferred = /[\]}]$/.test(textOf(span));
  return isInferred
    ? { from: elements, joins: true, isOpaque: true, reason: "is the type of this literal" }
    : { from: [], reason: "is declared here" };
}
