// A program that overflows a small stack starts again on a large one. It is deterministic but for its host, so
// giving it the recorded answers brings it back to where it was without repeating any effect.
import { type FileSystem, type Host, HostError } from "../host.js";

/** Plain data, as it crosses to another thread. */
export type Answer = { readonly value: unknown } | { readonly code: string; readonly message: string };

/** In bytes, roughly. */
const RECORDING_LIMIT = 128 << 20;
const ANSWER_SIZE = 64;
/** Passed as arguments, they take up more stack than any one call to the host. */
const HEADROOM: readonly unknown[] = new Array(4096);

type Interceptor = (call: () => unknown) => unknown;

export class Recorder {
  readonly host: Host;
  /** Null once the program has taken in more than is worth keeping. */
  answers: Answer[] | null = [];
  private size = 0;

  constructor(host: Host) {
    const record: Interceptor = (call) => {
      try {
        return this.keep(call());
      } catch (problem) {
        if (problem instanceof HostError) this.answers?.push({ code: problem.code, message: problem.message });
        throw problem;
      }
    };
    const recordEffect: Interceptor = (call) => {
      // An overflow between an effect and its record would repeat the effect, so it is made to come first.
      Reflect.apply(Boolean, null, HEADROOM);
      return record(call);
    };
    this.host = intercepted(host, record, recordEffect);
  }

  private keep(value: unknown): unknown {
    const isBytes = value instanceof Uint8Array;
    this.size += ANSWER_SIZE + (isBytes ? value.length : 0);
    if (this.size > RECORDING_LIMIT) this.answers = null;
    this.answers?.push({ value: isBytes ? new Uint8Array(value) : value });
    return value;
  }
}

/** Gives the recorded answers, and then those of `host`. */
export function replaying(host: Host, answers: readonly Answer[]): Host {
  let next = 0;
  const replay: Interceptor = (call) => {
    if (next === answers.length) return call();
    const answer = answers[next++];
    if ("code" in answer) throw new HostError(answer.code, answer.message);
    return answer.value;
  };
  return intercepted(host, replay, replay);
}

function intercepted(host: Host, onQuery: Interceptor, onEffect: Interceptor): Host {
  const { secureRandom } = host;
  const operations = Object.entries(host.files) as [string, (...args: unknown[]) => unknown][];
  const files = operations.map(([name, operation]) => [
    name,
    (...args: unknown[]) => onEffect(() => operation(...args)),
  ]);
  return {
    ...host,
    files: Object.fromEntries(files) as FileSystem,
    write: (stream, text) => onEffect(() => host.write(stream, text)),
    readInput: () => onEffect(host.readInput) as Uint8Array | null,
    sleep: (milliseconds) => onEffect(() => host.sleep(milliseconds)),
    now: () => onQuery(host.now) as number,
    monotonic: () => onQuery(host.monotonic) as number,
    random: () => onQuery(host.random) as number,
    secureRandom: secureRandom && ((): number => onQuery(secureRandom) as number),
  };
}
