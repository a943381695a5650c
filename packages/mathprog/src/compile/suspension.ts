import type { ParameterChange } from "@irop/formats";

/**
 * The changes that do not apply for now. A change to several entries is suspended while one of them is worked out, or else
 * an entry that is computed from another would get it twice.
 */
export class Suspension {
  private readonly children = new Map<ParameterChange, Suspension>();

  constructor(
    private readonly shared: ReadonlySet<ParameterChange> = new Set(),
    private readonly suspended: ReadonlySet<ParameterChange> = new Set(),
  ) {}

  applies(change: ParameterChange): boolean {
    return !this.suspended.has(change);
  }

  with(change: ParameterChange): Suspension {
    if (!this.shared.has(change)) return this;
    if (!this.children.has(change))
      this.children.set(change, new Suspension(this.shared, new Set([...this.suspended, change])));
    return this.children.get(change) as Suspension;
  }
}
