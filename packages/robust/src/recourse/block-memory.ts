import type { Block } from "@irop/geometry";
import type { Basis } from "@irop/solvers";
import type { Rays } from "./rays.ts";

/** What is kept of a block from one plan to the next. */
export interface BlockMemory {
  basis?: Basis;
  /** The typical size of each recourse variable that is far from 1. */
  readonly units: ReadonlyMap<number, number>;
  /** That of each row and bound, by name. */
  readonly rowUnits: ReadonlyMap<string, number>;
  /** Values of the recourse from which a local search may start. */
  starts: ArrayLike<number>[];
  /** By the block with a plan put in; and those that were used last. */
  readonly rays: WeakMap<Block, Rays>;
  lastRays?: Rays;
  /** Where the last fit of a rule ended. It serves rows of the same shape. */
  fit?: {
    readonly shape: string;
    readonly free: Float64Array[];
    readonly prices: number[];
    readonly byNumber?: Float64Array[];
  };
}
