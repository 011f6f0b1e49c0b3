import js from "@eslint/js";
import typescript from "typescript-eslint";

// Each folder of lib/ may import only those listed for it, and everybody may import diagnostics and the Host.
const front = ["syntax", "types"];
const declared = [...front, "declare", "macros"];
const core = [...declared, "infer", "proposals", "run", "teach"];
const MAY_IMPORT = {
  diagnostics: ["syntax"],
  hosts: [],
  syntax: [],
  types: ["syntax"],
  macros: declared,
  declare: declared,
  infer: declared,
  proposals: [...declared, "infer"],
  run: [...declared, "infer"],
  teach: [...declared, "infer", "proposals"],
  pipeline: core,
  repl: [...core, "pipeline", "hosts"],
  cli: [...core, "pipeline", "hosts", "repl"],
  build: [...declared, "hosts", "cli"],
};
const MAY_USE_NODE = ["cli", "repl", "build"];

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => ![folder, "diagnostics", ...allowed].includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports run one way: see docs/architecture.md." }];
  const usesNode = MAY_USE_NODE.includes(folder);
  if (!usesNode) patterns.push({ regex: "^node:", message: "The core reaches the world only through the Host." });
  return {
    files: [`lib/${folder}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...(usesNode ? [] : ["process", "Buffer", "console"])],
    },
  };
});

const NODE_GLOBALS = ["Buffer", "URL", "TextDecoder", "TextEncoder", "clearTimeout", "console", "performance", "process", "setTimeout"];

export default typescript.config(
  { ignores: ["dist", ".tap", "lib/syntax/earley/compiled-grammar.js"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, "readonly"])) } },
  {
    files: ["**/*.ts"],
    extends: typescript.configs.recommended,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { rules: { "max-lines": ["error", 400], eqeqeq: "error", "no-var": "error" } },
  ...layers,
);
