import { clamp, type Expr, type LinearProgram, linearParts, Op, type Point, pNormAt, type Ranges } from "@irop/model";
import { isConic, type NodeCone, writeCone } from "./cones.ts";
import { type Cut, type CutNode, cutFunction, cutNormFromAbove } from "./cuts.ts";
import { envelope, operandsAt } from "./envelopes.ts";
import { Lifting, NODE_KEYS } from "./lifting.ts";
import { CutNorm } from "./norm-cuts.ts";
import { cutByPlanes, cutPNorm, writePlanes } from "./planes.ts";
import { MANY_NODES, type TapedProblem } from "./taped-problem.ts";

export interface RelaxationOptions {
  readonly cuts?: readonly Cut[];
  /** Leaves out integrality. */
  readonly continuous?: boolean;
  /** Writes norms and squares as cones, for an interior-point solver. */
  readonly asCones?: boolean;
  /** Replaces the objective: maximise a surplus t ≤ `most`, with each row tightened by its weight times t. */
  readonly surplus?: { readonly weights: ArrayLike<number>; readonly most: number };
}

export const SURPLUS_KEY = -1;
const ABOVE = 1;
const BELOW = 2;

/**
 * A linear program whose feasible set holds that of a finite problem on the given ranges.
 * Its first rows are the problem's. A nonlinear node is bounded only on the side that some row pushes against.
 */
export class Relaxation {
  readonly lp: LinearProgram;
  /** Whether the program is the problem itself. */
  polyhedral = true;
  /** The nodes that cuts alone cannot tighten, each with the rows that tie it. */
  readonly loose: { node: number; side: number; rows: [first: number, end: number] }[] = [];
  /** By node with a column: the rows that tie it to its operands. */
  readonly ties = new Map<number, readonly [first: number, end: number]>();
  readonly cones: NodeCone[] = [];
  readonly surplusColumn: number = -1;
  private readonly lifting: Lifting;
  private readonly cuttable: { node: number; cuts: CutNode }[] = [];

  constructor(
    readonly taped: TapedProblem,
    readonly ranges: Ranges,
    private readonly options: RelaxationOptions = {},
  ) {
    const { surplus, continuous } = options;
    const lifting = new Lifting(ranges, (leaf) => !continuous && taped.isInteger(leaf));
    this.lifting = lifting;
    this.lp = lifting.lp;
    if (surplus) {
      this.surplusColumn = lifting.addColumn(-Infinity, surplus.most, SURPLUS_KEY);
      lifting.put(this.surplusColumn, -1).endObjective();
    } else lifting.term(taped.objective, 1).endObjective();
    for (let k = 0; k < taped.roots.length; k += 1) {
      lifting.term(taped.roots[k], 1);
      if (surplus?.weights[k]) lifting.put(this.surplusColumn, surplus.weights[k]);
      lifting.end(taped.problem.rows[k].equality ? 0 : -Infinity, 0, k);
    }
    if (lifting.lifted.length > 0) this.tieLiftedNodes();
  }

  /** Whether cuts alone lead to the problem's optimum. */
  get convex(): boolean {
    return this.loose.length === 0;
  }

  /** Whether its cones and rows are the problem itself. */
  get isConic(): boolean {
    return this.convex && this.cuttable.length === 0;
  }

  /** Whether some row has no value anywhere on these ranges. */
  get undefined(): boolean {
    return this.lifting.undefinedSomewhere;
  }

  columnOf(node: number): number {
    return this.lifting.columnOf[node];
  }

  /** Adds the row linear ≥ least, over variables that the problem holds. */
  addFloor(linear: Expr, least: number): void {
    const { constant, variables, weights } = linearParts(linear);
    for (let k = 0; k < variables.length; k += 1) this.lifting.term(this.taped.tape.leaf(variables[k]), weights[k]);
    this.lifting.end(least - constant, Infinity, NODE_KEYS - 1);
  }

  /** The value of every node in a solution, as the program sees it. */
  valuesAt(solution: ArrayLike<number>): Float64Array {
    return this.lifting.valuesAt(solution);
  }

  /** The variables of a solution, within their bounds. Those that the program does not hold keep their start. */
  pointAt(solution: ArrayLike<number>): Point {
    const { tape, problem } = this.taped;
    const point = problem.variables.start.slice(0, problem.variables.count);
    for (const leaf of tape.leaves) {
      if (leaf >= this.ranges.lower.length) break;
      const index = tape.datum[leaf];
      const column = this.columnOf(leaf);
      const solved = column < 0 ? point[index] : solution[column];
      const value = column >= 0 && this.lp.integer[column] ? Math.round(solved) : solved;
      point[index] = clamp(value, this.ranges.lower[leaf], this.ranges.upper[leaf]) + 0;
    }
    return point;
  }

  /** Cuts that the solution violates, in those rows that it does not truly meet. */
  separate(solution: ArrayLike<number>): Cut[] {
    if (this.cuttable.length === 0) return [];
    const { tape, roots, problem, objective } = this.taped;
    const { surplus } = this.options;
    const values = this.valuesAt(solution);
    const truth = tape.evaluate(this.pointAt(solution));
    const wanted = new Uint8Array(tape.size);
    if (!surplus) wanted[objective] = 1;
    for (let k = 0; k < Math.min(roots.length, this.lp.rowCount); k += 1) {
      const excess = truth[roots[k]] + (surplus?.weights[k] ? surplus.weights[k] * solution[this.surplusColumn] : 0);
      if (problem.rows[k].equality ? excess !== 0 : !(excess <= 0)) wanted[roots[k]] = 1;
    }
    for (let node = tape.size - 1; node >= 0; node -= 1) {
      for (let at = tape.start[node]; wanted[node] && at < tape.start[node + 1]; at += 1) wanted[tape.operands[at]] = 1;
    }
    return this.cuttable.flatMap(({ node, cuts }) => (wanted[node] ? cuts.separate(values, solution) : []));
  }

  /** The tangents of every convex node at a point. At an optimum they make the program's value the problem's own. */
  tangentsAt(point: Point): Cut[] {
    const values = this.taped.tape.evaluate(point);
    return this.cuttable.flatMap(({ cuts }) => cuts.tangentsAt(values));
  }

  /** For each node, whether a row needs its column to be no less than it (ABOVE), no more (BELOW), or both. */
  private neededSides(): Uint8Array {
    const { tape, roots, problem, objective } = this.taped;
    const { lower, upper } = this.ranges;
    const sides = new Uint8Array(tape.size);
    if (!this.options.surplus) sides[objective] = ABOVE;
    for (const [k, root] of roots.entries()) sides[root] |= problem.rows[k].equality ? ABOVE | BELOW : ABOVE;
    for (let node = tape.size - 1; node >= 0; node -= 1) {
      const needed = this.lifting.fixed[node] ? 0 : sides[node];
      const turned = (needed & ABOVE ? BELOW : 0) | (needed & BELOW ? ABOVE : 0);
      for (let at = tape.start[node]; needed && at < tape.start[node + 1]; at += 1) {
        if (tape.op[node] === Op.sum || tape.op[node] === Op.max)
          sides[tape.operands[at]] |= tape.weights[at] > 0 ? needed : turned;
        // A norm rises with the size of each operand.
        else if (tape.op[node] === Op.norm)
          sides[tape.operands[at]] |=
            (upper[tape.operands[at]] > 0 ? needed : 0) | (lower[tape.operands[at]] < 0 ? turned : 0);
        else {
          const [least, most] = this.ranges.partialAt(node, at);
          sides[tape.operands[at]] |= (most > 0 ? needed : 0) | (least < 0 ? turned : 0);
        }
      }
    }
    return sides;
  }

  private tieLiftedNodes(): void {
    const { lifting, lp } = this;
    const sides = this.neededSides();
    const cutsOf = new Map<number, Cut[]>();
    for (const cut of this.options.cuts ?? []) {
      if (cutsOf.has(cut.node)) cutsOf.get(cut.node)?.push(cut);
      else cutsOf.set(cut.node, [cut]);
    }
    // Tying a node may lift more of them, so the list grows as it is read.
    for (const node of lifting.lifted) {
      const firstTie = lp.rowCount;
      this.tie(node, sides[node], cutsOf.get(node) ?? []);
      this.ties.set(node, [firstTie, lp.rowCount]);
    }
  }

  private tie(node: number, sides: number, cuts: readonly Cut[]): void {
    const { lifting, ranges } = this;
    const { tape } = this.taped;
    const pNorm = sides === ABOVE ? pNormAt(ranges, node) : undefined;
    if (tape.op[node] === Op.sum) {
      lifting.put(lifting.column(node), -1).expand(node, 1);
      lifting.end(0, 0, NODE_KEYS + 8 * node);
    } else if (this.options.asCones && sides === ABOVE && isConic(tape, node)) {
      this.cones.push(writeCone(lifting, node));
      this.polyhedral = false;
    } else if (pNorm) {
      for (const operand of pNorm.operands) lifting.shorten(operand);
      const planes = cuts.filter(({ plane }) => plane);
      this.cuttable.push({ node, cuts: cutPNorm(lifting, node, pNorm, planes) });
      this.polyhedral = false;
    } else {
      if (tape.op[node] !== Op.max) for (const operand of operandsAt(lifting, node)) lifting.shorten(operand);
      for (const side of [...(sides & ABOVE ? [1] : []), ...(sides & BELOW ? [-1] : [])])
        this.tieSide(
          node,
          side,
          cuts.filter((cut) => cut.side === side),
        );
    }
  }

  private isBinary = (node: number): boolean =>
    this.taped.tape.op[node] === Op.variable &&
    !this.options.continuous &&
    this.taped.isInteger(node) &&
    this.ranges.upper[node] - this.ranges.lower[node] === 1;

  private tieSide(node: number, side: number, cuts: readonly Cut[]): void {
    const { lifting, lp } = this;
    const { tape, bundlesNorms } = this.taped;
    const first = lp.rowCount;
    const isNorm = tape.op[node] === Op.norm;
    const isBundled = isNorm && side > 0 && bundlesNorms;
    const fit = isBundled ? "convex" : envelope(lifting, node, side, this.isBinary, tape.size > MANY_NODES);
    const [planes, tangents] = [cuts.filter(({ plane }) => plane), cuts.filter(({ plane }) => !plane)];
    if (isBundled && planes.length > 0) {
      this.cuttable.push({ node, cuts: cutByPlanes(lifting, node, planes) });
      this.polyhedral = false;
      return;
    }
    if (isNorm) writePlanes(lifting, node, operandsAt(lifting, node), planes);
    if (fit === "convex" || isNorm) {
      const cutsOnNorm = (): CutNode =>
        side > 0 ? new CutNorm(lifting, node, tangents, isBundled) : cutNormFromAbove(lifting, node, tangents);
      this.cuttable.push({ node, cuts: isNorm ? cutsOnNorm() : cutFunction(lifting, node, side, tangents) });
    }
    if (fit === "loose") this.loose.push({ node, side, rows: [first, lp.rowCount] });
    this.polyhedral &&= fit === "exact";
  }
}
