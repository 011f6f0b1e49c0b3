// The entry point of the thread with the large stack.
import { dirname } from "node:path";
import { workerData } from "node:worker_threads";
import { loadBundle } from "./launcher.js";
import type { Handover } from "./threads.js";

const root = dirname(__dirname);
const handover = workerData as Handover;
loadBundle(root, handover.args, false).resume(root, handover);
