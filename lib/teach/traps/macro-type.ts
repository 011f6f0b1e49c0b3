import type { TopLevelExpansion } from "../../declare/program.js";
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Node } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/children.js";
import { isUserCode, type Span } from "../../syntax/source.js";
import { displayName } from "../../types/names.js";
import { nominalOf } from "../../types/type.js";

/** `Other.macro` in a type's body, where the macro reads `@type` and so learns of Other. */
export function macroTypeIsReceiver({ call, type, called }: TopLevelExpansion): Diagnostic[] {
  if (!called?.within.namespace || nominalOf(type)?.definition === called.within) return [];
  const mention = firstMention(called.member.macro.body);
  if (!mention || !isUserCode(mention)) return [];
  const [receiver, within] = [displayName(type), called.within.fullName];
  return [
    warning(
      "macro-type-is-receiver",
      `in this call of '${called.member.macro.name}', @type is ${receiver}, not ${within}`,
      call,
      {
        labels: [{ span: mention, message: `this is ${receiver}` }],
        notes: [`The code lands in ${within}, but a macro's @type is the receiver of its call.`],
        fix: {
          message:
            "Escape it, as in `\\{{ @type }}`, to expand it where the code lands, or pass the type as an argument.",
        },
      },
    ),
  ];
}

/** Escaped code is plain text to the macro, and `verbatim` code is pasted as it is. */
function firstMention(node: Node): Span | null {
  if (node.kind === "InstanceVar" && node.name === "@type") return node.span;
  let found: Span | null = null;
  if (node.kind !== "MacroVerbatim") forEachChild(node, (child) => { found ??= firstMention(child); });
  return found;
}
