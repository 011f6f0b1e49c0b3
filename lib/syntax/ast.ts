// Nodes are immutable plain data. Kinds carry the names that Crystal's macros see.
import type { Span } from "./source.js";

interface Base<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export type NumberKind = "i8" | "i16" | "i32" | "i64" | "i128" | "u8" | "u16" | "u32" | "u64" | "u128" | "f32" | "f64";
export type Visibility = "public" | "protected" | "private";

// Literals

export type Nop = Base<"Nop">;
export type NilLiteral = Base<"NilLiteral">;
export interface BoolLiteral extends Base<"BoolLiteral"> { readonly value: boolean }
/** `value` is decimal, with its sign and without underscores or suffix. */
export interface NumberLiteral extends Base<"NumberLiteral"> { readonly value: string; readonly numberKind: NumberKind }
export interface CharLiteral extends Base<"CharLiteral"> { readonly codePoint: number }
/** A byte that is not valid UTF-8 (`"\xFF"`) is held as the lone surrogate U+DC00 + byte. */
export interface StringLiteral extends Base<"StringLiteral"> { readonly value: string }
export interface StringInterpolation extends Base<"StringInterpolation"> { readonly parts: readonly Node[] }
export interface SymbolLiteral extends Base<"SymbolLiteral"> { readonly value: string }
export interface RegexLiteral extends Base<"RegexLiteral"> {
  readonly pattern: StringLiteral | StringInterpolation;
  /** Any of `i`, `m` and `x`. */
  readonly options: string;
}
/** `[a] of T`, or `Set{a}` when `container` is given. `%w()` and `%i()` come with their `of`. */
export interface ArrayLiteral extends Base<"ArrayLiteral"> {
  readonly elements: readonly Node[];
  readonly of: Node | null;
  readonly container: Node | null;
}
export interface HashEntry { readonly key: Node; readonly value: Node }
export interface HashLiteral extends Base<"HashLiteral"> {
  readonly entries: readonly HashEntry[];
  readonly of: HashEntry | null;
  readonly container: Node | null;
}
export interface TupleLiteral extends Base<"TupleLiteral"> { readonly elements: readonly Node[] }
export interface NamedTupleLiteral extends Base<"NamedTupleLiteral"> { readonly entries: readonly NamedArgument[] }
/** An open end is a Nop. */
export interface RangeLiteral extends Base<"RangeLiteral"> {
  readonly from: Node;
  readonly to: Node;
  readonly exclusive: boolean;
}
/** `def` is named `->` and holds the parameters, return type and body. */
export interface ProcLiteral extends Base<"ProcLiteral"> { readonly def: Def }
export interface ProcPointer extends Base<"ProcPointer"> {
  readonly receiver: Node | null;
  readonly name: string;
  readonly parameterTypes: readonly Node[];
  readonly global: boolean;
}
export interface MagicConstant extends Base<"MagicConstant"> {
  readonly name: "__LINE__" | "__END_LINE__" | "__FILE__" | "__DIR__";
}

// Names

/** A local variable that is in scope, or `self`. Any other bare name is a Call. */
export interface Var extends Base<"Var"> { readonly name: string }
/** Names keep their `@`, `@@` or `$`. */
export interface InstanceVar extends Base<"InstanceVar"> { readonly name: string }
export interface ClassVar extends Base<"ClassVar"> { readonly name: string }
/** `$~` or `$?`. `$1` is the call `$~[1]`, and `$1?` is `$~[1]?`. */
export interface Global extends Base<"Global"> { readonly name: string }
export interface ReadInstanceVar extends Base<"ReadInstanceVar"> { readonly receiver: Node; readonly name: string }
export interface Path extends Base<"Path"> { readonly names: readonly string[]; readonly global: boolean }
export type Underscore = Base<"Underscore">;

// Types

/**
 * Also the form of `T*`, `T[N]`, `{A, B}` and `{a: A}` in a type (global `Pointer`, `StaticArray`, `Tuple` and
 * `NamedTuple`), and of `T?` in an expression (`::Union(T, ::Nil)`). In a type, `T?` is a Union with `::Nil`.
 */
export interface Generic extends Base<"Generic"> {
  readonly name: Path;
  readonly args: readonly Node[];
  readonly namedArgs: readonly NamedArgument[];
  readonly suffix?: "?" | "*" | "[]";
}
export interface Union extends Base<"Union"> { readonly types: readonly Node[] }
export interface ProcNotation extends Base<"ProcNotation"> {
  readonly inputs: readonly Node[];
  readonly output: Node | null;
}
export interface Metaclass extends Base<"Metaclass"> { readonly instance: Node }
/** `self` in a type; in an expression it is a Var. */
export type Self = Base<"Self">;
/** `T < Pet` as a type argument, under `-Dinvariant_generics`. */
export interface BoundedType extends Base<"BoundedType"> { readonly name: string; readonly bound: Node }

// Calls

export interface NamedArgument extends Base<"NamedArgument"> { readonly name: string; readonly value: Node }
/** Operators, indexing (`[]`, `[]?`), `super`, `previous_def` and backticks are calls too. */
export interface Call extends Base<"Call"> {
  readonly receiver: Node | null;
  readonly name: string;
  readonly nameSpan: Span;
  /** May hold Splat, DoubleSplat and Out. */
  readonly args: readonly Node[];
  readonly namedArgs: readonly NamedArgument[];
  /** `&.foo` is a block with the one parameter `__arg0`. */
  readonly block: Block | null;
  /** The `f` of `&f`. */
  readonly blockArg: Node | null;
  readonly hasParentheses: boolean;
  /** `::puts` */
  readonly global: boolean;
}
export interface Block extends Base<"Block"> {
  readonly params: readonly BlockParam[];
  readonly body: Node;
}
/** `|a|`, `|_|` (named `_`), `|*a|`, or `|(a, b)|`, which has `unpack` and an empty name. */
export interface BlockParam {
  readonly name: string;
  readonly span: Span;
  readonly splat: boolean;
  readonly unpack: readonly BlockParam[] | null;
}
export interface Splat extends Base<"Splat"> { readonly value: Node }
export interface DoubleSplat extends Base<"DoubleSplat"> { readonly value: Node }
/** `scope` is the `x` of `with x yield`. */
export interface Yield extends Base<"Yield"> { readonly args: readonly Node[]; readonly scope: Node | null }
export interface IsA extends Base<"IsA"> { readonly value: Node; readonly type: Node; readonly isNilCheck: boolean }
export interface RespondsTo extends Base<"RespondsTo"> { readonly value: Node; readonly name: string }
export interface Cast extends Base<"Cast" | "NilableCast"> { readonly value: Node; readonly type: Node }
export interface TypeOf extends Base<"TypeOf"> { readonly expressions: readonly Node[] }

// Assignment

/** `a.b = 1` and `a[0] = 1` are calls of `b=` and `[]=`. In `a.b += 1` and `a.b, c = d` the target is the getter. */
export interface Assign extends Base<"Assign"> { readonly target: Node; readonly value: Node }
/** `operator` comes without its `=`. */
export interface OpAssign extends Base<"OpAssign"> {
  readonly target: Node;
  readonly operator: string;
  readonly value: Node;
}
export interface MultiAssign extends Base<"MultiAssign"> {
  readonly targets: readonly Node[];
  readonly values: readonly Node[];
}
export interface TypeDeclaration extends Base<"TypeDeclaration"> {
  readonly target: Var | InstanceVar | ClassVar | Global | Path;
  readonly type: Node;
  readonly value: Node | null;
}
export interface UninitializedVar extends Base<"UninitializedVar"> {
  readonly target: Var | InstanceVar | ClassVar;
  readonly type: Node;
}

// Control flow

/** A body of one statement is that statement, and an empty one is a Nop, unless it has a `keyword`. */
export interface Expressions extends Base<"Expressions"> {
  readonly body: readonly Node[];
  readonly keyword: "(" | "begin" | null;
}
export interface If extends Base<"If" | "Unless"> {
  readonly condition: Node;
  readonly then: Node;
  readonly else: Node;
  readonly ternary: boolean;
}
export interface While extends Base<"While" | "Until"> { readonly condition: Node; readonly body: Node }
export interface Logical extends Base<"And" | "Or"> { readonly left: Node; readonly right: Node }
export interface Not extends Base<"Not"> { readonly value: Node }
export interface When extends Base<"When"> {
  readonly conditions: readonly Node[];
  readonly body: Node;
  readonly exhaustive: boolean;
}
export interface Case extends Base<"Case"> {
  readonly subject: Node | null;
  readonly whens: readonly When[];
  readonly else: Node | null;
  readonly exhaustive: boolean;
}
/** The missing receiver in `when .even?`. */
export type ImplicitObj = Base<"ImplicitObj">;
export interface Select extends Base<"Select"> { readonly whens: readonly When[]; readonly else: Node | null }
/** Several values are one TupleLiteral. */
export interface Jump extends Base<"Return" | "Break" | "Next"> { readonly value: Node | null }
export interface Rescue extends Base<"Rescue"> {
  readonly name: string | null;
  readonly types: readonly Node[];
  readonly body: Node;
}
export interface ExceptionHandler extends Base<"ExceptionHandler"> {
  readonly body: Node;
  readonly rescues: readonly Rescue[];
  readonly else: Node | null;
  readonly ensure: Node | null;
}

// Declarations

/** For `def f(@x)` the name is `x`, `assigns` is the InstanceVar, and the def's body begins with `@x = x`. */
export interface Arg extends Base<"Arg"> {
  /** Empty for a bare `*` or `&`. */
  readonly name: string;
  readonly externalName: string;
  readonly restriction: Node | null;
  readonly defaultValue: Node | null;
  readonly annotations: readonly Annotation[];
  readonly assigns: InstanceVar | ClassVar | null;
}
export interface Signature {
  readonly params: readonly Arg[];
  /** Which of `params` is `*rest`. */
  readonly splatIndex: number | null;
  readonly doubleSplat: Arg | null;
  readonly blockParam: Arg | null;
}
/** `bound` is the `X` of `forall T <= X`, under `-Dinvariant_generics`. */
export interface FreeVar { readonly name: string; readonly bound: Node | null }
export interface Def extends Base<"Def">, Signature {
  readonly receiver: Node | null;
  readonly name: string;
  readonly nameSpan: Span;
  readonly returnType: Node | null;
  readonly freeVars: readonly FreeVar[];
  readonly body: Node;
  readonly abstract: boolean;
  /** The most values that one `yield` in the body passes; null when there is no `yield`. */
  readonly yieldArity: number | null;
  /** The body mentions `@type` in macro code, so each subclass gets its own instance. */
  readonly mentionsMacroType: boolean;
}
/** `variance` needs `-Dinvariant_generics`, and `bounds` needs `-Dinterfaces`. */
export interface TypeParam {
  readonly name: string;
  readonly span: Span;
  readonly splat: boolean;
  readonly variance: "in" | "out" | null;
  readonly bounds: readonly Node[];
}
export interface ClassDef extends Base<"ClassDef"> {
  readonly name: Path;
  readonly typeParams: readonly TypeParam[];
  readonly superclass: Node | null;
  readonly body: Node;
  readonly abstract: boolean;
  readonly struct: boolean;
}
export interface ModuleDef extends Base<"ModuleDef"> {
  readonly name: Path;
  readonly typeParams: readonly TypeParam[];
  readonly body: Node;
}
/** A member constant is an Arg, whose `defaultValue` is its value. */
export interface EnumDef extends Base<"EnumDef"> {
  readonly name: Path;
  readonly baseType: Node | null;
  readonly members: readonly Node[];
}
export interface AnnotationDef extends Base<"AnnotationDef"> { readonly name: Path }
/** Stands as a statement before what it annotates. */
export interface Annotation extends Base<"Annotation"> {
  readonly path: Path;
  readonly args: readonly Node[];
  readonly namedArgs: readonly NamedArgument[];
}
export interface Alias extends Base<"Alias"> { readonly name: Path; readonly type: Node }
export interface Include extends Base<"Include" | "Extend"> { readonly module: Node }
export interface VisibilityModifier extends Base<"VisibilityModifier"> {
  readonly visibility: Visibility;
  readonly value: Node;
}
export interface Require extends Base<"Require"> { readonly path: string }
/** Under `-Dinterfaces`. The defs are abstract. */
export interface InterfaceDef extends Base<"InterfaceDef"> { readonly name: Path; readonly defs: readonly Def[] }
export interface Implements extends Base<"Implements"> { readonly interface: Node; readonly type: Node }

// Macros

/** The body is a sequence of MacroLiteral, MacroExpression, MacroIf, MacroFor, MacroVar and MacroVerbatim. */
export interface Macro extends Base<"Macro">, Signature {
  readonly name: string;
  readonly nameSpan: Span;
  readonly body: Node;
}
/** Text to paste, with the backslash of `\{{` and `\{%` already removed. */
export interface MacroLiteral extends Base<"MacroLiteral"> { readonly text: string }
/** `{{ value }}` when `output`, else `{% value %}`. */
export interface MacroExpression extends Base<"MacroExpression"> { readonly value: Node; readonly output: boolean }
/** `{% begin %}` has the condition `true`; `{% unless %}` has its branches swapped. */
export interface MacroIf extends Base<"MacroIf"> {
  readonly condition: Node;
  readonly then: Node;
  readonly else: Node;
  readonly isUnless: boolean;
}
export interface MacroFor extends Base<"MacroFor"> {
  readonly vars: readonly Var[];
  readonly iterable: Node;
  readonly body: Node;
}
/** `%name` or `%name{key}`. */
export interface MacroVar extends Base<"MacroVar"> { readonly name: string; readonly keys: readonly Node[] }
export interface MacroVerbatim extends Base<"MacroVerbatim"> { readonly body: Node }

/** C bindings and raw memory: parsed and kept as text, never run. */
export interface LowLevel extends Base<"LowLevel"> {
  readonly construct:
    | "lib" | "fun" | "asm" | "out" | "pointerof"
    | "sizeof" | "instance_sizeof" | "alignof" | "instance_alignof" | "offsetof";
  /** What `sizeof` and its kin ask about. */
  readonly type?: Node;
}

export type InlineMacro = MacroExpression | MacroIf | MacroFor | MacroVerbatim;

export type Node =
  | Nop | NilLiteral | BoolLiteral | NumberLiteral | CharLiteral | StringLiteral | StringInterpolation | SymbolLiteral
  | RegexLiteral | ArrayLiteral | HashLiteral | TupleLiteral | NamedTupleLiteral | RangeLiteral | ProcLiteral
  | ProcPointer | MagicConstant
  | Var | InstanceVar | ClassVar | Global | ReadInstanceVar | Path | Underscore
  | Generic | Union | ProcNotation | Metaclass | Self | BoundedType
  | NamedArgument | Call | Block | Splat | DoubleSplat | Yield | IsA | RespondsTo | Cast | TypeOf
  | Assign | OpAssign | MultiAssign | TypeDeclaration | UninitializedVar
  | Expressions | If | While | Logical | Not | When | Case | ImplicitObj | Select | Jump | Rescue | ExceptionHandler
  | Arg | Def | ClassDef | ModuleDef | EnumDef | AnnotationDef | Annotation | Alias | Include | VisibilityModifier
  | Require | InterfaceDef | Implements
  | Macro | MacroLiteral | MacroVar | InlineMacro
  | LowLevel;
