/**
 * w ≥ ‖a‖ is taken apart as aⱼ² ≤ vⱼ·w and Σvⱼ ≤ w, whose tangents vⱼ ≥ 2g·aⱼ − g²·w converge far faster than those of the whole.
 *
 * In a large program most operands are fixed by a vertex, and only a few swing from one solution to the next. There the
 * operands S with no cuts of their own are bundled into one, s ≥ d·a_S for a unit vector d, and d follows the solutions.
 */

import { CUTS, RESOLUTION, ROUNDING } from "@irop/model";
import { type Bundle, type Cut, type CutNode, cutAt, strays } from "./cuts.ts";
import { operandsAt, writeNormFloor } from "./envelopes.ts";
import { BUNDLE_KEYS, type Lifting, NODE_KEYS, OPERAND_KEYS } from "./lifting.ts";

/** After this many rounds of cuts on a norm, operands that are still new get cuts all at once. */
const PATIENCE = 4;
const LADDER_ROUNDS = 8;
/** Fences go up when one operand makes this share of the shortfall, at this share of the way that it slid. */
const FENCE = { shortfall: 0.1, distance: 0.125 };
const MANY_OPERANDS = 64;
/** Beside a bundle, only the operands that make up this share of the shortfall are cut (Dörfler's marking). */
const BULK = 0.9;

function leastOfBulk(shortfalls: Float64Array): number {
  const sorted = shortfalls.filter((one) => one > 0).sort();
  let rest = (1 - BULK) * sorted.reduce((sum, one) => sum + one, 0);
  for (const one of sorted) {
    rest -= one;
    if (rest < 0) return one;
  }
  return Infinity;
}

export class CutNorm implements CutNode {
  private readonly operands: ArrayLike<number> & Iterable<number>;
  /** The column of n·vⱼ, by operand. The bundle counts as operand n, and its column is v itself. */
  private readonly shares = new Map<number, number>();
  private readonly bundle: Bundle | undefined;
  private readonly rounds: number;

  constructor(
    private readonly lifting: Lifting,
    private readonly node: number,
    cuts: readonly Cut[],
    private readonly isBundled: boolean,
  ) {
    this.operands = operandsAt(lifting, node);
    this.bundle = cuts.findLast(({ bundle }) => bundle)?.bundle;
    // Each round lists its operands in order, so a step back marks a new one.
    this.rounds =
      this.bundle?.rounds ?? cuts.filter(({ part = 0 }, k) => k === 0 || part <= (cuts[k - 1].part ?? 0)).length;
    if (cuts.length > 0) this.write(cuts);
  }

  private write(cuts: readonly Cut[]): void {
    const { lifting, node, operands, shares, bundle } = this;
    const [n, normColumn, { emphasis }] = [operands.length, lifting.column(node), cuts[cuts.length - 1]];
    // The bundle is written as s = w − rest, so that a basis in which it is the whole norm carries over.
    const rest =
      bundle && cuts.some(({ part }) => part !== undefined)
        ? lifting.addColumn(0, Infinity, BUNDLE_KEYS + 2 * node)
        : -1;
    for (const { key, at, part, emphasis } of cuts) {
      if (part === undefined) continue;
      const columnKey = part < n ? OPERAND_KEYS + lifting.tape.start[node] + part : BUNDLE_KEYS + 2 * node + 1;
      if (!shares.has(part)) shares.set(part, lifting.addColumn(0, Infinity, columnKey));
      lifting.put(shares.get(part) as number, 1);
      if (part < n) lifting.term(operands[part], -2 * at * n).put(normColumn, at * at * n);
      else lifting.put(rest, 2 * at).put(normColumn, at * at - 2 * at);
      lifting.end(0, Infinity, key, emphasis);
    }
    for (const [part, column] of shares) lifting.put(column, part < n ? 1 : n);
    if (shares.size > 0) lifting.put(normColumn, -n).end(-Infinity, 0, NODE_KEYS + 8 * node + 3, emphasis);
    if (bundle === undefined) return;
    const { direction } = bundle;
    const length = Math.sqrt(this.overBundle((part) => direction[part] ** 2));
    for (let part = 0; part < n; part += 1)
      if (!shares.has(part) && Math.abs(direction[part]) > CUTS.faintOperand * length)
        lifting.term(operands[part], -direction[part] / length);
    if (rest >= 0) lifting.put(rest, -1);
    lifting.put(normColumn, 1).end(0, Infinity, NODE_KEYS + 8 * node + 4, emphasis);
    // A floor gives an early plan some radius. Later the operands that hop get their own cuts, and it would only add degeneracy.
    if (bundle.hasFloor && this.rounds <= PATIENCE) writeNormFloor(lifting, node);
  }

  private overBundle(termOf: (part: number) => number): number {
    let sum = 0;
    for (let part = 0; part < this.operands.length; part += 1) if (!this.shares.has(part)) sum += termOf(part);
    return sum;
  }

  private ratiosAt(values: Float64Array, length: number): Float64Array {
    const ratios = new Float64Array(this.operands.length);
    for (let part = 0; part < ratios.length; part += 1) ratios[part] = values[this.operands[part]] / length;
    return ratios;
  }

  private bundleCut(
    direction: Float64Array,
    length: number,
    hasFloor = false,
    hasStrayed: Uint8Array = new Uint8Array(direction.length),
  ): Cut {
    return { ...cutAt(this.node, 1, 0, length), bundle: { direction, hasStrayed, hasFloor, rounds: this.rounds + 1 } };
  }

  tangentsAt(values: Float64Array): Cut[] {
    const length = values[this.node];
    if (!(length > 0 && length < Infinity)) return [];
    const ratios = this.ratiosAt(values, length);
    return this.isBundled
      ? [this.bundleCut(ratios, length)]
      : Array.from(ratios, (ratio, part) => cutAt(this.node, 1, ratio, length, part));
  }

  separate(values: Float64Array, solution: ArrayLike<number>): Cut[] {
    const { node, shares, bundle, isBundled } = this;
    const [w, length] = [values[node], this.lifting.tape.nodeValue(node, values, values)];
    if (isBundled ? !(length - w > RESOLUTION * length + ROUNDING) : !strays(length, length - w)) return [];

    const ratios = this.ratiosAt(values, length);
    const n = ratios.length;
    const hasFloor = bundle?.hasFloor || w < length / Math.sqrt(n);
    if (isBundled && bundle === undefined) return [this.bundleCut(ratios, length, hasFloor)];
    const expected = this.projected(ratios);
    // The shortfalls add up to twice the norm's own; the smallest can wait.
    const shortfalls = ratios.map((ratio, part) =>
      shares.has(part) || !bundle
        ? ratio * ratio * (2 * length - w) - (shares.has(part) ? solution[shares.get(part) as number] / n : 0)
        : (ratio - expected[part]) ** 2 * length,
    );
    const least = Math.max((0.1 * (length - w)) / n, bundle ? leastOfBulk(shortfalls) : 0);
    const isHopping =
      this.rounds >= PATIENCE &&
      (!bundle || w < 0.3 * length) &&
      ratios.some((ratio, part) => ratio !== 0 && !shares.has(part));
    const hasStrayed = bundle?.hasStrayed.slice();
    const cuts: Cut[] = [];
    let bundled = 0;
    for (const [part, ratio] of ratios.entries()) {
      let points: number[] = [];
      // An operand with no cut is free of charge, so a vertex solution would hop from one such operand to the next.
      if (isHopping && ratio === 0 && !shares.has(part)) points = this.signsOf(part).map((sign) => sign / Math.sqrt(n));
      else if (shortfalls[part] >= least) {
        // A first stray may be a move for good, which the bundle follows. A second is a swing between two points.
        if (shares.has(part) || !hasStrayed) points = [ratio];
        else if (hasStrayed[part]) points = [ratio, expected[part]];
        else hasStrayed[part] = 1;
      }
      for (const at of points) if (Math.abs(at) > CUTS.faintOperand) cuts.push(cutAt(node, 1, at, length, part));
      if (!shares.has(part) && cuts.at(-1)?.part !== part) bundled += ratio * ratio;
    }
    const ladder =
      this.rounds % LADDER_ROUNDS === LADDER_ROUNDS - 1 && w < 0.9 * length ? this.ladderUpTo(cuts, length) : [];
    if (bundle && bundled > 0 && shares.size + cuts.length > 0)
      cuts.push(cutAt(node, 1, Math.sqrt(bundled), length, n));
    const fences = ladder.length === 0 && this.rounds % 2 === 1 ? this.fences(ratios, shortfalls, length) : [];
    return [...cuts, ...ladder, ...fences, ...(bundle ? [this.bundleCut(ratios, length, hasFloor, hasStrayed)] : [])];
  }

  /** What the bundle's cut takes its operands to be. */
  private projected(ratios: Float64Array): Float64Array {
    const direction = this.bundle?.direction ?? new Float64Array(0);
    const along = this.bundle ? this.overBundle((part) => direction[part] * ratios[part]) : 0;
    const stretch = along > 0 ? along / this.overBundle((part) => direction[part] ** 2) : 0;
    return direction.map((value) => stretch * value);
  }

  /** An operand can slide along its tangent at no cost. Where one of many has slid far, the others would in turn, so each gets a cut on either side. */
  private fences(ratios: Float64Array, shortfalls: Float64Array, length: number): Cut[] {
    const [most, total] = [
      shortfalls.reduce((a, b) => Math.max(a, b), 0),
      shortfalls.reduce((a, b) => a + Math.max(b, 0), 0),
    ];
    if (this.shares.size < MANY_OPERANDS || most < FENCE.shortfall * total) return [];
    const step = FENCE.distance * Math.sqrt(most / length);
    return [...this.shares.keys()]
      .filter((part) => part < ratios.length)
      .flatMap((part) =>
        (ratios[part] === 0 ? this.signsOf(part) : [-1, 1]).map((side) => ({
          ...cutAt(this.node, 1, ratios[part] + side * step, length, part),
          isFence: true,
        })),
      );
  }

  private signsOf(part: number): number[] {
    const [lower, upper] = this.lifting.ranges.of(this.operands[part]);
    return [...(upper > 0 ? [1] : []), ...(lower < 0 ? [-1] : [])];
  }

  /** Past its last tangent an operand costs only linearly, so a spike can move from one to the next too. It gets a ladder on each. */
  private ladderUpTo(cuts: readonly Cut[], length: number): Cut[] {
    const n = this.operands.length;
    const typical = 1 / Math.sqrt(n);
    const spike = cuts.reduce((most, { at }) => Math.max(most, Math.abs(at)), 0);
    const ladder: Cut[] = [];
    for (let rung = typical / 2; cuts.length < n / 16 && spike > 4 * typical && rung < spike; rung *= 2.5)
      for (let part = 0; part < n; part += 1)
        for (const sign of this.signsOf(part)) ladder.push(cutAt(this.node, 1, sign * rung, length, part));
    return ladder;
  }
}
