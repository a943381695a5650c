import { Op, type Point, Ranges, Tape } from "@irop/model";
import type { FiniteRow, Problem } from "./problem.ts";
import { narrowTwins, type Twins, twinsOf } from "./twins.ts";

export const MANY_NODES = 2000;

/** A finite problem on a tape: a root for each row, and one for the objective. */
export class TapedProblem {
  readonly tape = new Tape();
  readonly roots: number[];
  readonly objective: number;
  /** Bundles make each round of cuts far cheaper, at the price of a few more. That does not pay where a round branches. */
  readonly bundlesNorms: boolean;
  private twins: Twins | undefined;

  constructor(readonly problem: Problem) {
    this.roots = problem.rows.map(({ body }) => this.tape.add(body));
    this.objective = this.tape.add(problem.objective);
    const { size, op, leaves } = this.tape;
    this.bundlesNorms = size > MANY_NODES && op.includes(Op.norm) && !leaves.some(this.isInteger);
  }

  addRow(row: FiniteRow): void {
    this.twins = undefined;
    this.problem.rows.push(row);
    this.roots.push(this.tape.add(row.body));
  }

  /** Whether some node is neither linear nor piecewise linear. */
  get isCurved(): boolean {
    return this.tape.op.some(
      (op, node) => op === Op.product || op === Op.norm || (op === Op.call && !this.tape.atoms.get(node)?.kink),
    );
  }

  isInteger = (leaf: number): boolean => this.problem.variables.integer[this.tape.datum[leaf]] === 1;

  /** From the bounds alone. */
  plainRanges(): Ranges {
    return new Ranges(this.tape, this.problem.variables).forward();
  }

  rangesWithIntegersOf(point: Point): Ranges {
    const ranges = new Ranges(this.tape, this.problem.variables);
    for (const leaf of this.tape.leaves.filter(this.isInteger)) {
      const value = Math.round(point[this.tape.datum[leaf]]);
      ranges.narrow(leaf, value, value);
    }
    return ranges.forward();
  }

  /** Narrows the ranges to what the rows, and a limit on the objective, allow. */
  tighten(ranges: Ranges, cutoff = Infinity): Ranges {
    for (const [k, root] of this.roots.entries()) ranges.narrow(root, this.problem.rows[k].equality ? 0 : -Infinity, 0);
    ranges.narrow(this.objective, -Infinity, cutoff);
    this.twins ??= twinsOf(this.tape, this.roots);
    narrowTwins(this.twins, ranges);
    return ranges.propagate(8, this.isInteger);
  }

  tightRanges(): Ranges {
    return this.tighten(new Ranges(this.tape, this.problem.variables));
  }
}
