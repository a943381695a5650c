/**
 * The chance that any of some modes fails, to a small share of its own size however rare it is. Samples are drawn round the design
 * points, and weighted back (importance sampling). A wide normal law in the mixture catches what has no such point.
 */

import { clamp, MEASURES, type Model, normalQuantile, type Point } from "@irop/model";
import type { Session } from "@irop/solvers";
import type { DesignPoint, FailureMode } from "./design-points.ts";
import { type Measured, meanOfReplicates } from "./set-sampler.ts";
import { normalTail, StandardSpace } from "./standard-space.ts";

/** The share of the samples from the wide law. */
const WIDE_SHARE = 0.2;
/** Samples in each replicate, until the standard error is this share of the estimate. */
const [COUNTS, ENOUGH] = [[32, 256, 2048, 8192], 0.02];
/** A design point that is less likely than this share of the first gets no samples. */
const UNLIKELY = 1e-4;

export interface Located {
  readonly mode: FailureMode;
  readonly points: readonly DesignPoint[];
}

export interface Tail extends Measured {
  /** By mode. A scenario in which several fail is shared among them. */
  readonly parts: Float64Array;
}

interface Component extends DesignPoint {
  /** Where the entries of its direction stand in the whole space. */
  readonly positions: readonly number[];
  readonly share: number;
}

function componentsOf(modes: readonly Located[], { coordinates }: StandardSpace): Component[] {
  const positionOf = new Map(coordinates.map((index, k) => [index, k]));
  const all = modes.flatMap(({ mode, points }) =>
    points.map((point) => ({
      ...point,
      positions: mode.space.coordinates.map((index) => positionOf.get(index) as number),
      share: normalTail(point.index),
    })),
  );
  const most = all.reduce((greatest, { share }) => Math.max(greatest, share), 0);
  const kept = all.filter(({ share }) => share > UNLIKELY * most);
  const total = kept.reduce((sum, { share }) => sum + share, 0);
  return kept.map((component) => ({ ...component, share: ((1 - WIDE_SHARE) * component.share) / total }));
}

const along = ({ direction, positions }: Component, z: Float64Array): number =>
  positions.reduce((sum, at, k) => sum + direction[k] * z[at], 0);

/** Returns nothing if the time ends before there is an estimate. `refining` is the time for a better one. */
export function tailOf(
  modes: readonly Located[],
  model: Model,
  plan: Point,
  whole: Session,
  refining = whole,
): Tail | undefined {
  const space = new StandardSpace(model, [...new Set(modes.flatMap(({ mode }) => mode.space.coordinates))]);
  const [components, probe, dimension] = [componentsOf(modes, space), plan.slice(), space.coordinates.length];
  const nearest = components.reduce((least, { index }) => Math.min(least, index), Infinity);
  const wideShare = components.length > 0 ? WIDE_SHARE : 1;
  const variance = components.length > 0 ? 1 + nearest ** 2 / dimension : 1;
  const weightOf = (z: Float64Array): number => {
    const squares = z.reduce((sum, part) => sum + part * part, 0);
    const wide = wideShare * Math.exp((squares * (1 - 1 / variance) - dimension * Math.log(variance)) / 2);
    return (
      1 / components.reduce((sum, one) => sum + one.share * Math.exp(one.index * (along(one, z) - one.index / 2)), wide)
    );
  };
  const normalAt = (p: number): number => normalQuantile(clamp(p, MEASURES.offFace, 1 - MEASURES.offFace));
  // `place` picks the component, and the distance along its direction. So even places stratify what matters most.
  const draw = (place: number, random: () => number): Float64Array => {
    const z = Float64Array.from({ length: dimension }, () => normalAt(random()));
    let left = place;
    for (const component of components) {
      if (left < component.share) {
        const shift = component.index + normalAt(left / component.share) - along(component, z);
        for (const [k, at] of component.positions.entries()) z[at] += shift * component.direction[k];
        return z;
      }
      left -= component.share;
    }
    return z.map((part) => part * Math.sqrt(variance));
  };
  const estimate = (count: number, session: Session): Tail => {
    const parts = new Float64Array(modes.length);
    const replicate = (random: () => number): number => {
      let sum = 0;
      for (let k = 0; k < count; k += 1) {
        const z = draw((k + random()) / count, random);
        space.place(probe, z);
        const failed = [...modes.keys()].filter(
          (at) => modes[at].mode.fails?.(probe) ?? !(modes[at].mode.excessAt(probe) <= 0),
        );
        const weight = failed.length > 0 ? weightOf(z) / count : 0;
        sum += weight;
        for (const at of failed) parts[at] += weight / failed.length;
      }
      return session.expired ? Number.NaN : sum;
    };
    const { value, standardError } = meanOfReplicates(replicate, session.settings.seed);
    const total = parts.reduce((sum, part) => sum + part, 0);
    return { value: Math.min(1, value), standardError, parts: parts.map((part) => (part * value) / total || 0) };
  };
  let best: Tail | undefined;
  for (const count of COUNTS) {
    const session = best ? refining : whole;
    const next = estimate(count, session);
    if (Number.isFinite(next.standardError) && !(session.expired && best)) best = next;
    if (!best || session.expired || (best.standardError ?? 0) <= Math.max(ENOUGH * best.value, MEASURES.offFace)) break;
  }
  return best;
}
