// The typed tree: all that the evaluator runs and the teaching tools read. Names, overloads, defaults, splats and
// macros are resolved. Conversions are implicit: wherever a value flows into a place of another type (a branch into
// its `If`, a value into a variable, a variable into a narrowed read, an argument into a parameter), the evaluator
// changes its representation. Flowing into `Nil` discards the value.
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type * as ast from "../syntax/ast.js";
import type { Span } from "../syntax/source.js";
import type { NominalType, Type } from "../types/type.js";
import type { Instance } from "./instance.js";

export interface Variable {
  /** Empty for a temporary. */
  readonly name: string;
  /** Covers every value that it ever holds. If it has Nil, a read may come before any write and must give nil. */
  type: Type;
  /** A proc uses it, so it needs a fresh cell each time its instance or block is entered. */
  captured: boolean;
  /** A REPL variable: it outlives the entry and its type may change, so it is kept tagged, in a cell of its own. */
  readonly persistent: boolean;
  /** Provenance of a block's parameter: it takes argument `index` of what this call's instances yield. */
  yieldedBy?: Pick<Call, "name" | "span" | "receiver" | "args"> & {
    readonly instances: readonly Instance[];
    readonly index: number;
  };
}

/** Provenance: what a variable holds at one point, and how it came to. */
export type Binding = { readonly type: Type; readonly span: Span } & (
  | { readonly kind: "assigned"; readonly value: TypedNode }
  | { readonly kind: "parameter" | "declared" | "unassigned" | "captured" }
  /** `isProven`: a type test has passed, whether or not that took anything from the type. */
  | { readonly kind: "narrowed"; readonly from: Binding; readonly isProven: boolean }
  | { readonly kind: "joined"; readonly from: readonly Binding[] }
);

/** A constant or a class variable. The initializer runs once, at the first read or write; without one it starts as nil. */
export interface Global {
  readonly name: string;
  type: Type;
  initializer: Instance | null;
}

/** What `return`, `break` and `next` jump to. */
export interface Label {
  /** The values that jumps carry to it. */
  values: readonly TypedNode[];
}

interface Base<Kind extends string> {
  readonly kind: Kind;
  /** NoReturn and untyped nodes give no value. */
  readonly type: Type;
  readonly span: Span;
}

/** Integers, enum members: a bigint. Floats, chars: a number. Strings, symbols: a string. */
export interface Literal extends Base<"Literal"> {
  readonly value: null | boolean | number | bigint | string;
  /** A number or symbol written in place, which may be autocast. */
  readonly isWritten?: true;
  /** Set when it is a macro's whole output, which must stay a literal to be autocast. */
  readonly remark?: Remark;
}
/** A class as a value. `type` is the metaclass of `denotes`, which may be virtual; `operands` are those of a `typeof`, never run. */
export interface TypeValue extends Base<"TypeValue"> {
  readonly denotes: Type;
  readonly operands: readonly TypedNode[];
}
export interface Sequence extends Base<"Sequence"> {
  readonly body: readonly TypedNode[];
}
export interface ReadVariable extends Base<"ReadVariable"> {
  readonly variable: Variable;
  readonly binding: Binding;
}
/** Writes give their value, with the value's own type. */
export interface WriteVariable extends Base<"WriteVariable"> {
  readonly variable: Variable;
  readonly value: TypedNode;
}
export interface ReadField extends Base<"ReadField"> {
  readonly object: TypedNode;
  readonly name: string;
}
export interface WriteField extends Base<"WriteField"> {
  readonly object: TypedNode;
  readonly name: string;
  readonly fieldType: Type;
  readonly value: TypedNode;
}
export interface ReadGlobal extends Base<"ReadGlobal"> {
  readonly global: Global;
}
export interface WriteGlobal extends Base<"WriteGlobal"> {
  readonly global: Global;
  readonly value: TypedNode;
}
/** Runs the initializer, if inference ever gave it one, where the declaration stands. Gives nil. */
export interface InitializeGlobal extends Base<"InitializeGlobal"> {
  readonly global: Global;
}

/** A condition may have any type; nil and false are falsey. */
export interface If extends Base<"If"> {
  readonly condition: TypedNode;
  readonly then: TypedNode;
  readonly else: TypedNode;
}
export interface Logical extends Base<"And" | "Or"> {
  readonly left: TypedNode;
  readonly right: TypedNode;
}
export interface Not extends Base<"Not"> {
  readonly value: TypedNode;
}
/** Whether the value's tag is a subtype of `target`. */
export interface IsA extends Base<"IsA"> {
  readonly value: TypedNode;
  readonly target: Type;
}
/** Gives the value as `type` if its tag is a subtype of `target`; else nil when `nilable`, or a TypeCastError. */
export interface Cast extends Base<"Cast"> {
  readonly value: TypedNode;
  readonly target: Type;
  readonly nilable: boolean;
}
/** Gives nil. */
export interface While extends Base<"While"> {
  readonly condition: TypedNode;
  readonly body: TypedNode;
}
/** Gives its body's value, or that of a Jump to its label. */
export interface Labelled extends Base<"Labelled"> {
  readonly label: Label;
  readonly body: TypedNode;
}
/** From a block, it may leave the method that yielded. It never leaves a proc. */
export interface Jump extends Base<"Jump"> {
  readonly label: Label;
  readonly value: TypedNode;
}
export interface Rescue {
  readonly catches: Type;
  readonly variable: Variable | null;
  readonly body: TypedNode;
}
export interface Try extends Base<"Try"> {
  readonly body: TypedNode;
  readonly rescues: readonly Rescue[];
  readonly else: TypedNode | null;
  readonly ensure: TypedNode | null;
}
/** Stands where no value can arrive; reaching it is a fault of the program, reported with `reason`. */
export interface Unreachable extends Base<"Unreachable"> {
  readonly reason: string;
  /** An error that holds only if this node is still here when all types have settled. */
  readonly error?: Diagnostic;
}

/** One of the methods that a call may reach. */
export interface Target {
  readonly instance: Instance;
  /** The target applies when the receiver's and the arguments' tags are subtypes of these. */
  readonly receiverType: Type | null;
  readonly argTypes: readonly Type[];
  /** Arguments, by index, that are replaced by a literal, or else converted to their parameter's number type. */
  readonly autocasts: ReadonlyMap<number, Literal | null> | null;
}

/** The first target that applies is taken; one always does, so the last needs no test. */
export interface Call extends Base<"Call"> {
  readonly name: string;
  /** Null when the targets have no `self`. A struct receiver is passed by reference. */
  readonly receiver: TypedNode | null;
  /** In step with each target's `instance.params`. */
  readonly args: readonly TypedNode[];
  readonly block: Block | null;
  readonly targets: readonly Target[];
}

/** A block that is yielded to. It shares its caller's variables, and methods that yield never recurse, so it can be inlined. */
export interface Block {
  /** In step with a Yield's arguments; a missing one is nil, and a surplus one is dropped. */
  readonly params: readonly Variable[];
  /** Takes the `x` of `with x yield`. */
  readonly scope: Variable | null;
  /** Every variable that belongs to the block, parameters included. */
  readonly locals: readonly Variable[];
  readonly body: TypedNode;
}

/** Runs the block that was given to the enclosing instance. */
export interface Yield extends Base<"Yield"> {
  readonly args: readonly TypedNode[];
  readonly scope: TypedNode | null;
}

/** Makes a tuple or a named tuple; the elements are in step with `type.args`. */
export interface Tuple extends Base<"Tuple"> {
  readonly elements: readonly TypedNode[];
}
export interface TupleElement extends Base<"TupleElement"> {
  readonly tuple: TypedNode;
  readonly index: number;
}
export interface ArrayLiteral extends Base<"ArrayLiteral"> {
  readonly elements: readonly TypedNode[];
  readonly elementType: Type;
}
/** Joins strings. */
export interface Concatenation extends Base<"Concatenation"> {
  readonly parts: readonly TypedNode[];
}
/** A new object or struct whose fields are nil, or zero where they are numbers. */
export interface Allocate extends Base<"Allocate"> {
  readonly type: NominalType;
  readonly fields: ReadonlyMap<string, { readonly type: Type }>;
}
/** Closes `instance` over its `captures`. Its result flows into the last argument of `type`. */
export interface MakeProc extends Base<"MakeProc"> {
  readonly instance: Instance;
}

/** Evaluates as `body`, and records for the teaching tools which source it stands for. */
export interface Remark extends Base<"Remark"> {
  readonly body: TypedNode;
  readonly about: CaseRemark | ExpansionRemark;
}
export interface CaseRemark {
  readonly kind: "case";
  readonly node: ast.Case;
  readonly subject: TypedNode | null;
  /** One for each condition of each `when`, in order. */
  readonly tests: readonly CaseTest[];
  /** The subject's type inside the `else`. */
  readonly remaining: Type | null;
}
export interface CaseTest {
  readonly when: ast.When;
  readonly condition: ast.Node;
  readonly test: TypedNode;
  /** The subject's type when this test is reached, and inside the branch. */
  readonly before: Type | null;
  readonly inside: Type | null;
}
export interface ExpansionRemark {
  readonly kind: "expansion";
  readonly expanded: ast.Node;
  readonly macroType: Type;
}

export type TypedNode =
  | Literal
  | TypeValue
  | Sequence
  | ReadVariable
  | WriteVariable
  | ReadField
  | WriteField
  | ReadGlobal
  | WriteGlobal
  | InitializeGlobal
  | If
  | Logical
  | Not
  | IsA
  | Cast
  | While
  | Labelled
  | Jump
  | Try
  | Unreachable
  | Call
  | Yield
  | Tuple
  | TupleElement
  | ArrayLiteral
  | Concatenation
  | Allocate
  | MakeProc
  | Remark;
