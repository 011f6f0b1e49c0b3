#!/usr/bin/env node
import { dirname } from "node:path";
import { loadBundle } from "./lib/cli/launcher.js";

const root = dirname(__dirname);
const args = process.argv.slice(2);
loadBundle(root, args, true).start(root, args);
