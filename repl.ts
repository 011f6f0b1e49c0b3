#!/usr/bin/env node
import { dirname } from "node:path";
import { loadCommandLine } from "./lib/cli/launcher.js";

const root = dirname(__dirname);
loadCommandLine(root, true).startOnMainThread(root, process.argv.slice(2));
