/** Numbers as they are shown. */

import { formatNumber, type Model, SHOWN, traitsOf } from "@irop/model";
import { type Amount, fromAmount } from "@irop/runtime";

export const shown = (value: Amount | null | undefined, digits = 6): string =>
  value === null || value === undefined ? "–" : formatNumber(fromAmount(value), digits);

/** The greatest share below 1 that is shown. */
export const NEAREST_TO_ONE = 1 - SHOWN.noise;

/** A share near 1 keeps the digits that tell it from 1. */
export function percent(exact: number, digits = 3): string {
  const share = exact < 1 ? Math.min(exact, NEAREST_TO_ONE) : exact;
  const nines = share < 1 && share > 0.99 ? Math.floor(-Math.log10(1 - share)) - 1 : 0;
  return `${formatNumber(100 * share, Math.min(12, digits + nines))}%`;
}

/** Whether every scale is the size of its nominal value, so that a radius is a relative error. */
export function isRelative({ coordinates, variables: { scale, start }, cover, fileFlags }: Model): boolean {
  if (!traitsOf(cover).isNormBall) return false;
  if (fileFlags?.together) return true;
  return coordinates.length > 0 && coordinates.every((index) => scale[index] === Math.abs(start[index]));
}

function roundedDown(value: number, digits: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - digits + 1);
  return value > 0 && value < Infinity ? Math.floor((value * (1 + SHOWN.nearlyRound)) / unit) * unit : value;
}

export function meritText(value: Amount | null | undefined, model: Model, digits = 4): string {
  if (model.merit.kind === "radius" && typeof value === "number" && digits <= 4) return radiusText(value, model);
  const isShare = model.merit.kind === "probability" || (model.merit.kind === "radius" && isRelative(model));
  return isShare && typeof value === "number" ? percent(value, digits - 1) : shown(value, digits);
}

export const radiusText = (radius: number, model: Model): string =>
  isRelative(model) ? percent(roundedDown(radius, 3)) : shown(roundedDown(radius, 4));

export function meritName({ merit, cover }: Model): string {
  if (cover.kind === "scenarios") return "share";
  return merit.kind === "expression" ? "merit" : merit.kind;
}
