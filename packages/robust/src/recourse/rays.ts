/**
 * What is known of linear recourse along rays from ū. The scenarios that a plan survives are convex, so one solve on a ray
 * answers for the rest of it: between ū and a scenario that works, the recourse is a blend of theirs.
 */

import type { Block } from "@irop/geometry";
import { type Point, RESIDUE, ROUNDING, type Scenario, type Variables } from "@irop/model";
import { meets } from "@irop/optimise";
import type { Reply } from "./reply.ts";

interface Ray {
  readonly offsets: readonly number[];
  readonly reply: Reply;
  /** Whether the reply's recourse is at the end of what can be survived, and not just somewhere that works. */
  readonly isEnd: boolean;
}

const MOST_RAYS = 16;

/** The k > 0 with offsets = k × base. */
function multipleOf(offsets: readonly number[], base: readonly number[]): number | undefined {
  const longest = base.reduce((best, offset, k) => (Math.abs(offset) > Math.abs(base[best]) ? k : best), 0);
  const factor = offsets[longest] / base[longest];
  const isParallel = offsets.every(
    (offset, k) => Math.abs(offset - factor * base[k]) <= RESIDUE.direction * Math.abs(offset),
  );
  return factor > 0 && isParallel ? factor : undefined;
}

export class Rays {
  private readonly known: Ray[] = [];
  private nominal: ArrayLike<number> | null | undefined;

  constructor(
    private readonly block: Block,
    private readonly plan: Point,
    private readonly variables: Variables,
  ) {}

  private offsetsOf(scenario: Scenario): number[] {
    const values = new Map(scenario.coordinates.map((index, k) => [index, scenario.values[k]]));
    return this.block.coordinates.map((index) => (values.get(index) ?? this.plan[index]) - this.plan[index]);
  }

  /** The plan's own recourse, if it works at ū. */
  private get atNominal(): ArrayLike<number> | null {
    const { block, plan, variables } = this;
    if (this.nominal === undefined)
      this.nominal = block.rows.every(({ name, body, equality }) => meets({ name, body, equality }, plan, variables))
        ? block.recourse.map((index) => plan[index])
        : null;
    return this.nominal;
  }

  keep(scenario: Scenario, reply: Reply, isEnd: boolean): void {
    if (reply.excess < 1 && this.known.unshift({ offsets: this.offsetsOf(scenario), reply, isEnd }) > MOST_RAYS)
      this.known.pop();
  }

  recall(scenario: Scenario, goal: "works" | "margin"): Reply | undefined {
    const offsets = this.offsetsOf(scenario);
    if (offsets.every((offset) => offset === 0))
      return goal === "works" && this.atNominal ? { recourse: this.atNominal, excess: 0 } : undefined;
    for (const { offsets: base, reply, isEnd } of this.known) {
      const factor = multipleOf(offsets, base);
      if (factor === undefined) continue;
      const share = factor / (1 - reply.excess);
      const scaled = (values: ArrayLike<number> | undefined): number[] | undefined =>
        isEnd && values ? Array.from(values, (value) => value / factor) : undefined;
      const rescaled = (): Reply => ({
        recourse: reply.recourse,
        excess: 1 - 1 / share,
        multipliers: scaled(reply.multipliers),
        slopes: scaled(reply.slopes),
      });
      if (isEnd && (goal === "margin" || share >= 1 - ROUNDING)) return rescaled();
      const nominal = goal === "works" && share <= 1 ? this.atNominal : null;
      if (nominal)
        return {
          ...rescaled(),
          recourse: Float64Array.from(nominal, (start, k) => start + share * (reply.recourse[k] - start)),
        };
    }
    return undefined;
  }
}
