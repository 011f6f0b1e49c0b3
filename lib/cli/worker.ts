// The entry point of the thread with the large stack.
import { dirname } from "node:path";
import { workerData } from "node:worker_threads";
import { loadCommandLine } from "./launcher.js";
import type { Handover } from "./threads.js";

const root = dirname(__dirname);
loadCommandLine(root, false).resumeOnWorker(root, workerData as Handover);
