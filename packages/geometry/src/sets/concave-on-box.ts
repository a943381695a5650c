/**
 * The greatest value on a box, which may have no ends, of a linear function less some squares, sizes and at most one norm.
 * Each term in several coordinates gives way to a plane beneath it, −c·a² ≤ w²/4c − w·a say. What is left is a sum of functions
 * of one coordinate, so any multipliers w give a bound, and bisection finds the best.
 */

import {
  add,
  type ConicSum,
  type ConicTerm,
  clamp,
  conicSum,
  constantOf,
  type Expr,
  evaluate,
  type Interval,
  isLinear,
  linearParts,
  multiply,
  type Point,
  ROUNDING,
  type Scenario,
  scale,
  subtract,
  total,
  variablesOf,
} from "@irop/model";

const BISECTIONS = 130;
const MOST_SWEEPS = 20;

/** slope·v − bend·v² − Σ weight·|v − at|, for the offset v of one coordinate. `size` is that of the terms that went into the slope. */
interface Line {
  readonly range: Interval;
  slope: number;
  size: number;
  bend: number;
  readonly kinks: { readonly at: number; readonly weight: number }[];
}

/** value + Σ slopes·v[places]. */
interface Form {
  readonly value: number;
  readonly places: readonly number[];
  readonly slopes: readonly number[];
}

/** weight·|form| or weight·form², and its multiplier. */
interface Coupling extends Form {
  readonly isSquare: boolean;
  readonly weight: number;
  multiplier: number;
}

/** The offset nearest to 0 at which a line is greatest. It is infinite if the line rises for ever, by more than rounding. */
function peakOf({ range, bend, kinks, size }: Line, slope: number): number {
  const noise = ROUNDING * kinks.reduce((sum, { weight }) => sum + weight, size);
  for (const way of [1, -1]) {
    const ahead = kinks.filter(({ at }) => way * at > 0).sort((a, b) => way * (a.at - b.at));
    let rise = kinks.reduce((sum, { at, weight }) => sum + (way * at > 0 ? weight : -weight), way * slope);
    let reached = 0;
    for (const { at, weight } of [...ahead, { at: way * Infinity, weight: 0 }]) {
      const isFlat = at === way * Infinity && Math.abs(range[Number(way > 0)]) === Infinity && rise <= noise;
      const top = bend > 0 ? rise / (2 * bend) : rise > 0 && !isFlat ? Infinity : 0;
      reached = Math.max(reached, Math.min(top, way * at));
      if (top <= way * at) break;
      rise -= 2 * weight;
    }
    if (reached > 0) return clamp(way * reached, ...range);
  }
  return 0;
}

const heightAt = ({ bend, kinks }: Line, slope: number, v: number): number =>
  Number.isFinite(v)
    ? kinks.reduce((sum, { at, weight }) => sum - weight * Math.abs(v - at), v * (slope - bend * v))
    : Infinity;

const heightOf = ({ value, places, slopes }: Form, offsets: readonly number[]): number =>
  places.reduce((sum, place, k) => sum + slopes[k] * offsets[place], value);

class Lagrangian {
  constant = 0;
  readonly couplings: Coupling[] = [];

  constructor(readonly lines: readonly Line[]) {}

  addLinear({ value, places, slopes }: Form, factor: number): void {
    this.constant += factor * value;
    for (const [k, place] of places.entries()) {
      this.lines[place].slope += factor * slopes[k];
      this.lines[place].size += Math.abs(factor * slopes[k]);
    }
  }

  subtract(form: Form, weight: number, isSquare: boolean): void {
    const { value, places, slopes } = form;
    const [line, slope] = [this.lines[places[0]], slopes[0]];
    if (places.length !== 1) this.couplings.push({ ...form, weight, isSquare, multiplier: 0 });
    else if (isSquare) {
      this.addLinear({ value: value / 2, places, slopes }, -2 * weight * value);
      line.bend += weight * slope * slope;
    } else line.kinks.push({ at: -value / slope, weight: weight * Math.abs(slope) });
  }

  /** The bound that the multipliers give, and the offsets that attain it. */
  maximum(): { bound: number; offsets: number[] } {
    const slopes = this.lines.map(({ slope }) => slope);
    let bound = this.constant;
    for (const { value, places, slopes: own, weight, isSquare, multiplier } of this.couplings) {
      bound += (isSquare ? multiplier ** 2 / (4 * weight) : 0) - multiplier * value;
      for (const [k, place] of places.entries()) slopes[place] -= multiplier * own[k];
    }
    const offsets = this.lines.map((line, k) => peakOf(line, slopes[k]));
    return { bound: this.lines.reduce((sum, line, k) => sum + heightAt(line, slopes[k], offsets[k]), bound), offsets };
  }

  /** The bound is convex in a multiplier, and falls as that rises while the form at the peak is above what it stands for. */
  settle(coupling: Coupling): void {
    const { weight, isSquare } = coupling;
    let best = { multiplier: coupling.multiplier, bound: this.maximum().bound };
    const wantsMore = (multiplier: number): boolean => {
      coupling.multiplier = multiplier;
      const { bound, offsets } = this.maximum();
      if (bound <= best.bound) best = { multiplier, bound };
      return heightOf(coupling, offsets) > (isSquare ? multiplier / (2 * weight) : 0);
    };
    let reach = weight;
    while (isSquare && reach < Number.MAX_VALUE ** 0.25 && (wantsMore(reach) || !wantsMore(-reach))) reach *= 1024;
    let [low, high] = [-reach, reach];
    for (let step = 0, middle = 0; step < BISECTIONS && low < middle && middle < high; step += 1) {
      [low, high] = wantsMore(middle) ? [middle, high] : [low, middle];
      middle = (low + high) / 2;
    }
    coupling.multiplier = best.multiplier;
  }
}

/**
 * For −c·‖y‖ with each y in a coordinate of its own. At the peak y = s·w/c, cut by the ranges, where w is each slope in y and s = ‖y‖.
 * So one bisection on s finds the plane.
 */
function subtractNorm(sum: Lagrangian, forms: readonly Form[], weight: number): number[] {
  const yAt = (length: number): number[] =>
    forms.map(({ value, places: [place], slopes: [slope] }) => {
      if (place === undefined) return value;
      const line = sum.lines[place];
      return value + slope * clamp(((length * line.slope) / (slope * weight) - value) / slope, ...line.range);
    });
  const exceeds = (bits: number): boolean => Math.hypot(...yAt(2 ** bits)) > (1 + ROUNDING) * 2 ** bits;
  let [low, high] = [-BISECTIONS, BISECTIONS];
  for (let step = 0; step < BISECTIONS / 2; step += 1)
    [low, high] = exceeds((low + high) / 2) ? [(low + high) / 2, high] : [low, (low + high) / 2];
  const y = yAt(2 ** high);
  const direction = forms.map(({ places: [place], slopes: [slope], value }, k) => {
    const wanted = place === undefined ? 0 : sum.lines[place].slope / (slope * weight);
    const isFree = place !== undefined && inside((2 ** high * wanted - value) / slope, sum.lines[place].range);
    return isFree ? wanted : y[k] / 2 ** high;
  });
  const excess = Math.max(1, Math.hypot(...direction));
  for (const [k, form] of forms.entries()) sum.addLinear(form, (-weight * direction[k]) / excess);
  return y;
}

const inside = (value: number, [lower, upper]: Interval): boolean => lower < value && value < upper;

/** max(a, b) is (a + b + |a − b|) / 2. */
function withSizesForMaxima({ affine, terms }: ConicSum): ConicSum {
  const isPair = ({ kind, operands }: ConicTerm): boolean => kind === "max" && operands.length === 2;
  const means = terms.filter(isPair).map(({ weight, operands }) => scale(multiply(weight, total(operands)), 1 / 2));
  const sizeOf = ({ weight, operands: [a, b] }: ConicTerm): ConicTerm => ({
    kind: "abs",
    weight: scale(weight, 1 / 2),
    operands: [subtract(a, b)],
  });
  return { affine: add(affine, ...means), terms: terms.map((term) => (isPair(term) ? sizeOf(term) : term)) };
}

/** It gives nothing for a function of any other form. */
export function concaveOnBox(
  body: Expr,
  extent: (coordinate: number) => Interval,
  nominal: Point,
): { value: number; bound: number; scenario: Scenario } | undefined {
  const written = conicSum(body, () => true);
  if (written === undefined) return undefined;
  const { affine, terms } = withSizesForMaxima(written);
  const isFit = ({ kind, weight, operands }: ConicTerm): boolean =>
    constantOf(weight) < 0 && kind !== "max" && (kind !== "norm" || terms.length === 1) && operands.every(isLinear);
  if (!isLinear(affine) || !terms.every(isFit)) return undefined;

  const coordinates = variablesOf(body);
  const point = nominal.slice();
  for (const index of coordinates) point[index] = clamp(nominal[index], ...extent(index));
  const placeOf = new Map(coordinates.map((index, k) => [index, k]));
  const formOf = (linear: Expr): Form => {
    const { variables, weights } = linearParts(linear);
    const places = Array.from(variables, (index) => placeOf.get(index) as number);
    return { value: evaluate(linear, point), places, slopes: Array.from(weights) };
  };
  const sum = new Lagrangian(
    coordinates.map((index): Line => {
      const [lower, upper] = extent(index);
      return { range: [lower - point[index], upper - point[index]], slope: 0, size: 0, bend: 0, kinks: [] };
    }),
  );
  sum.addLinear(formOf(affine), 1);
  const chosen = new Map<number, number>();
  for (const { kind, weight, operands } of terms) {
    const forms = operands.map(formOf);
    const places = forms.flatMap((form) => form.places);
    if (kind !== "norm") sum.subtract(forms[0], -constantOf(weight), kind === "square");
    else if (forms.some((form) => form.places.length > 1) || new Set(places).size < places.length) return undefined;
    else
      for (const [k, y] of subtractNorm(sum, forms, -constantOf(weight)).entries())
        chosen.set(forms[k].places[0], (y - forms[k].value) / forms[k].slopes[0]);
  }
  for (let sweep = 0; sweep < (sum.couplings.length > 1 ? MOST_SWEEPS : 1); sweep += 1)
    for (const coupling of sum.couplings) sum.settle(coupling);

  const { bound, offsets } = sum.maximum();
  const values = coordinates.map((index, k) => clamp(point[index] + (chosen.get(k) ?? offsets[k]), ...extent(index)));
  for (const [k, index] of coordinates.entries()) point[index] = values[k];
  const value = evaluate(body, point);
  return Number.isFinite(value + bound)
    ? { value, bound: Math.max(value, bound), scenario: { coordinates, values } }
    : undefined;
}
