import { COMMANDS } from "../commands/index.js";
import { bundleOf } from "./bundle.js";

export const bundle = bundleOf(COMMANDS);
