/** Entries are worked out when they are first needed. A recursion may be as deep as its domain is long, and the stack is short. */

const DEEPEST = 30;

export interface Demand {
  /** Marks the entry as under way, so that a circle shows. */
  begin(): void;
  work(): void;
  abandon(): void;
}

class Deferred {
  constructor(readonly demand: Demand) {}
}

export class Demands {
  private depth = 0;

  /** Too deep down, the work is dropped. The outermost call does the inner entry first, and then starts its own again. */
  meet(demand: Demand): void {
    if (this.depth >= DEEPEST) throw new Deferred(demand);
    const [{ depth }, waiting] = [this, [demand]];
    demand.begin();
    try {
      while (waiting.length > 0) {
        try {
          this.depth = depth + 1;
          waiting[waiting.length - 1].work();
          waiting.pop();
        } catch (thrown) {
          if (depth > 0 || !(thrown instanceof Deferred)) throw thrown;
          thrown.demand.begin();
          waiting.push(thrown.demand);
        }
      }
    } finally {
      this.depth = depth;
      for (const unfinished of waiting) unfinished.abandon();
    }
  }
}
