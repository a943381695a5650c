import { fail, plural, type Span } from "@irop/dsl";

/** Far above real use; they exist so that a slip such as 1..1e12 is refused at once. */
const LIMITS = {
  bytes: [500_000_000, "byte"],
  modelBytes: [20_000_000, "byte"],
  dataBytes: [100_000_000, "byte"],
  tableRows: [20_000_000, "table row"],
  historyRows: [10_000_000, "history row"],
  cells: [100_000_000, "cell"],
  members: [5_000_000, "set member"],
  steps: [200_000_000, "generator step"],
  data: [50_000_000, "data value"],
  variables: [10_000_000, "variable"],
  uncertain: [10_000_000, "uncertain parameter"],
  constraints: [2_000_000, "constraint"],
  coefficients: [30_000_000, "coefficient"],
  nonlinear: [2_000_000, "nonlinear term"],
  slopes: [1_000_000, "slope"],
  calls: [100_000, "written call"],
} as const;

export type Resource = keyof typeof LIMITS;

/** With room for the garbage collector. The other resources live outside the heap. */
const HEAP_BYTES: Partial<Record<Resource, number>> = {
  constraints: 900,
  uncertain: 1500,
  nonlinear: 700,
  slopes: 1000,
  members: 300,
  tableRows: 300,
  historyRows: 1000,
  cells: 70,
  modelBytes: 150,
};

/** Counts what a model takes, and refuses before the memory is asked for. */
export class Meter {
  /** What has been used of each resource, and how much is admitted without a second look. */
  private readonly accounts: Partial<Record<Resource, { used: number; readonly room: number }>> = {};
  exceeded = false;

  /** `heapBytes` is the size of the JavaScript heap, where the caller knows it. */
  constructor(
    private readonly factor = 1,
    private readonly heapBytes = Infinity,
  ) {}

  fresh(): Meter {
    return new Meter(this.factor, this.heapBytes);
  }

  spent(resource: Resource): number {
    return this.accounts[resource]?.used ?? 0;
  }

  limit(resource: Resource): number {
    return Math.floor(LIMITS[resource][0] * this.factor);
  }

  /** Refuses one thing that is too large, whatever came before it. */
  admit(resource: Resource, amount: number, span?: Span, subject = "This"): void {
    if (amount <= this.limit(resource)) {
      if (amount * (HEAP_BYTES[resource] ?? 0) <= this.heapBytes) return;
      this.exceeded = true;
      fail(
        span,
        `${subject} needs more memory than the limit of Node's heap allows.`,
        "Give Node more, as with NODE_OPTIONS=--max-old-space-size=8192.",
      );
    }
    this.exceeded = true;
    const message = `${subject} needs more than the limit of ${plural(this.limit(resource), LIMITS[resource][1])}.`;
    fail(span, message, `If that is meant, pass --raise-limits ${this.factor * 10}, and give Node the memory.`);
  }

  charge(resource: Resource, amount: number, span?: Span, subject = "The model"): void {
    this.accounts[resource] ??= {
      used: 0,
      room: Math.min(this.limit(resource), this.heapBytes / (HEAP_BYTES[resource] ?? 0)),
    };
    const account = this.accounts[resource];
    account.used += amount;
    if (!(account.used <= account.room)) this.admit(resource, account.used, span, subject);
  }
}
