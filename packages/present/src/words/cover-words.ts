/** A cover in plain words. */

import { listed, plural } from "@irop/dsl";
import { groupsOf } from "@irop/geometry";
import { type Group, type Model, maximisesMerit, nameOf } from "@irop/model";
import { type Amount, type CoverResult, fromAmount, type Result } from "@irop/runtime";
import { measuredText } from "./estimates.ts";
import { shareInWords } from "./history-words.ts";
import { isRelative, meritName, radiusText, shown } from "./numbers.ts";
import { fillsItsExtent } from "./solid-extent.ts";

const intervalText = (lower: Amount, upper: Amount): string =>
  lower === upper ? shown(lower) : `[${shown(lower)}, ${shown(upper)}]`;

export function extentsOf({ lower = {}, upper = {}, intervals }: CoverResult): [name: string, extent: string][] {
  const pieces =
    intervals && intervals.length > 1
      ? listed(
          intervals.map(([from, to]) => intervalText(from, to)),
          "or",
        )
      : undefined;
  return Object.keys(lower).map((name) => [
    name,
    (lower[name] !== upper[name] && pieces) || intervalText(lower[name], upper[name]),
  ]);
}

export function coverName({ kind, norm, gamma, radius, groups }: CoverResult): string {
  const name = groups
    ? groups.map((group) => `${coverName(group)} over ${group.over.join(", ")}`).join(" and ")
    : kind === "range"
      ? "the whole range"
      : kind === "nominal"
        ? "the nominal scenario"
        : (norm ?? gamma) === undefined
          ? kind
          : `${kind}(${norm ?? gamma})`;
  return radius === undefined ? name : `${name}, radius ${shown(radius)}`;
}

/** What is survived, as the object of a sentence. */
export function survivedInWords(cover: CoverResult, result: Result, model: Model): string {
  const { coordinates, variables, fileFlags } = model;
  const single = coordinates.length === 1 ? nameOf(variables, coordinates[0]) : undefined;
  if (fileFlags?.together && isRelative(model) && cover.radius !== undefined)
    return `any common error up to ${radiusText(fromAmount(cover.radius) * reachOf(model.cover), model)} in the chosen numbers`;
  const subject = single ?? plural(coordinates.length, fileFlags ? "coefficient" : "uncertain number");
  const measure =
    model.merit.kind === "radius" || !maximisesMerit(model)
      ? ""
      : ` (${meritName(model)} ${measuredText(result.merit, result, model)})`;
  const extent = extentsOf(cover).find(([name]) => name === single)?.[1];
  if (cover.kind === "range") return `the whole range of ${subject}`;
  if (cover.kind === "scenarios" && model.history)
    return `${shareInWords(model.overCover ? 1 : fromAmount(result.merit ?? 0), model.history)} in the history`;
  if (isFailureCount(model)) return failuresInWords(fromAmount(cover.radius ?? 0), model);
  if (extent !== undefined && !(isRelative(model) && cover.radius !== undefined))
    return fillsItsExtent(result, model)
      ? `any ${variables.integer[coordinates[0]] ? "whole " : ""}${single} in ${extent}${measure}`
      : `the values of ${single} that its cover holds, which lie within ${extent}${measure}`;
  if (cover.radius === undefined) {
    const shape = cover.kind === "box" ? "a box" : cover.kind === "ellipsoid" ? "an ellipsoid" : "a set";
    return `${shape} of scenarios in ${subject}${measure}`;
  }
  const radius = fromAmount(cover.radius);
  const rest = `${reachesRange(cover, model) ? ", within the ranges" : ""}${measure}`;
  if (cover.kind === "scaled") return `the given set of ${subject}, scaled by ${radiusText(radius, model)}${rest}`;
  if (cover.kind === "hull")
    return `any blend of the past errors in ${subject}, scaled by ${radiusText(radius, model)}${rest}`;
  const parts = groupsOf(model).map((group) =>
    errorsInWords(group, radius, group.names.length > 0 ? listed(group.names) : subject, model),
  );
  return `${parts.join(", together with ")}${rest}`;
}

/** The share of the radius that one number can move by. */
const reachOf = (cover: Model["cover"]): number => (cover.kind === "budgeted" ? Math.min(1, cover.gamma) : 1);

/** Whether the cover ends at the range of some number, so that errors within its radius may lie outside it. */
function reachesRange({ lower = {}, upper = {} }: CoverResult, { coordinates, variables }: Model): boolean {
  return coordinates.some((index) => {
    const name = nameOf(variables, index);
    return lower[name] === variables.lower[index] || upper[name] === variables.upper[index];
  });
}

/** Whether each uncertain number is 0 or 1, and the radius counts those that are 1. */
function isFailureCount({ cover, coordinates, variables: { integer, lower, upper, start, scale } }: Model): boolean {
  const isFailure = (index: number): boolean =>
    integer[index] === 1 && lower[index] === 0 && upper[index] === 1 && start[index] === 0 && scale[index] === 1;
  return cover.kind === "ball" && cover.norm === 1 && coordinates.length > 0 && coordinates.every(isFailure);
}

const failuresInWords = (radius: number, { coordinates: { length } }: Model): string =>
  `any ${Math.min(Math.floor(radius), length)} of ${plural(length, "failure")}`;

function errorsInWords({ cover, coordinates }: Group, radius: number, subject: string, whole: Model): string {
  const model = { ...whole, cover, coordinates };
  const { scale, integer } = model.variables;
  if (isFailureCount(model)) return `${failuresInWords(radius, model)} in ${subject}`;
  const size = `${radiusText(radius * reachOf(cover), model)}${isRelative(model) || coordinates.every((index) => scale[index] === 1) ? "" : " times the scale"}`;
  const error = coordinates.every((index) => integer[index]) ? "whole error" : "error";
  if (cover.kind === "budgeted" && coordinates.length === 1) return `any ${error} up to ${size} in ${subject}`;
  if (cover.kind === "budgeted")
    return `any ${error} up to ${size} in ${shown(Math.max(1, cover.gamma))} of ${subject} at a time`;
  if (cover.kind !== "ball")
    return `any error in ${subject} within ${radiusText(radius, model)} standard deviations (Mahalanobis distance)`;
  if (cover.norm === Infinity || coordinates.length === 1) return `any ${error} up to ${size} in ${subject}`;
  return `any ${error}s in ${subject} whose ${cover.norm === 1 ? "sizes add up to" : "root sum of squares is"} at most ${size}`;
}
