import js from "@eslint/js";
import typescript from "typescript-eslint";

// Each folder of lib/ may import only those listed for it, and everybody may import diagnostics, text and the Host.
const front = ["syntax", "types"];
const declared = [...front, "declare", "macros"];
const core = [...declared, "infer", "proposals", "run", "teach"];
const MAY_IMPORT = {
  diagnostics: ["syntax"],
  hosts: [],
  text: [],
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

const DEPTHS = [0, 1, 2, 3, 4];

/** The rules for the files `depth` folders below lib/FOLDER, from where so many more `../` lead out of it. */
function layer(folder, depth) {
  const forbidden = Object.keys(MAY_IMPORT).filter(
    (other) => ![folder, "diagnostics", "text", ...MAY_IMPORT[folder]].includes(other),
  );
  const regex = `^(\\.\\./){${depth + 1}}(${forbidden.join("|")})/`;
  const patterns = [{ regex, message: "Imports run one way: see docs/architecture.md." }];
  const usesNode = MAY_USE_NODE.includes(folder);
  if (!usesNode) patterns.push({ regex: "^node:", message: "The core reaches the world only through the Host." });
  return {
    files: [`lib/${folder}/${"*/".repeat(depth)}*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...(usesNode ? [] : ["process", "Buffer", "console"])],
    },
  };
}

const NODE_GLOBALS = [
  "Buffer",
  "URL",
  "TextDecoder",
  "TextEncoder",
  "clearTimeout",
  "console",
  "performance",
  "process",
  "setTimeout",
];

export default typescript.config(
  { ignores: ["dist", ".tap", "lib/syntax/*/compiled-*.js"] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    languageOptions: { globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, "readonly"])) },
  },
  {
    files: ["**/*.ts"],
    extends: typescript.configs.recommended,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { rules: { "max-lines": ["error", 400], eqeqeq: "error", "no-var": "error" } },
  ...Object.keys(MAY_IMPORT).flatMap((folder) => DEPTHS.map((depth) => layer(folder, depth))),
);
