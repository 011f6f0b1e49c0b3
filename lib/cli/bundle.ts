// What the launcher finds in the bundled command line.
export { resumeOnWorker, startOnMainThread } from "./threads.js";
export { warmUp } from "./warm-up.js";
