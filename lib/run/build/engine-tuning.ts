// V8 optimises on other threads, which compete with the program for cores. These flags keep it from wasted work.

/**
 * Splitting rarely pays in a tree of inlined nodes, and takes time that grows faster than the tree. Each decision to
 * pretenure throws optimised code away.
 */
const FOR_COPIES = ["--no-turbo-splitting", "--no-allocation-site-pretenuring"];
/** V8 compiles each node again inside each ancestor that inlines it. That pays for one hot loop, but not for dozens. */
const FOR_MANY_COPIES = ["--max-inlined-bytecode-size-cumulative=500", "--max-inlined-bytecode-size-absolute=600"];
const MANY_COPIES = 200;
/** Setting a first flag takes Node milliseconds, and a program that plans less than this never gets the planner hot. */
const MANY_PLANS = 40;

export class EngineTuning {
  private copies = 0;
  private plans = 0;

  constructor(private readonly setFlags?: (flags: readonly string[]) => void) {}

  beforeCopying(count: number): void {
    if (this.copies === 0) this.setFlags?.(FOR_COPIES);
    if (this.copies > MANY_COPIES) this.setFlags?.(FOR_MANY_COPIES);
    this.copies += count;
  }

  /** Plans or builds a tree with the optimiser off: that code is large, and done before it would be optimised. */
  planning<Result>(work: () => Result): Result {
    if (!this.setFlags || ++this.plans < MANY_PLANS) return work();
    this.setFlags(["--no-turbofan"]);
    try {
      return work();
    } finally {
      this.setFlags(["--turbofan"]);
    }
  }
}
