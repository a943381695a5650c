/** A cover in plain words. */

import { listed, plural } from "@irop/dsl";
import { byCover, type CoverSpec, type CoverTable, type Model, maximisesMerit, nameOf, traitsOf } from "@irop/model";
import { type Amount, type CoverResult, fromAmount, type Result } from "@irop/runtime";
import { measuredText } from "./estimates.ts";
import { shareInWords } from "./history-words.ts";
import { isRelative, meritName, percent, radiusText, shown } from "./numbers.ts";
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

function familyName({ kind, norm, gamma, groups, around }: CoverResult): string {
  if (groups) return groups.map((group) => `${familyName(group)} over ${group.over.join(", ")}`).join(" and ");
  if (kind === "range") return "the whole range";
  if (kind === "nominal") return "the nominal scenario";
  return (norm ?? gamma) === undefined ? kind : `${kind}(${norm ?? gamma})${around ? " around history" : ""}`;
}

export const coverName = (cover: CoverResult): string =>
  cover.radius === undefined ? familyName(cover) : `${familyName(cover)}, radius ${shown(cover.radius)}`;

/** What is survived, as the object of a sentence. */
export function survivedInWords(cover: CoverResult, result: Result, model: Model): string {
  const { coordinates, variables, fileFlags } = model;
  const single = coordinates.length === 1 ? nameOf(variables, coordinates[0]) : undefined;
  if (fileFlags?.together && isRelative(model) && cover.radius !== undefined)
    return `any common error up to ${radiusText(fromAmount(cover.radius) * reachOf(model.cover), model)} in ${fileFlags.param ? listed(fileFlags.param) : "the chosen numbers"}`;
  const subject = single ?? plural(coordinates.length, fileFlags?.uncertain ? "coefficient" : "uncertain parameter");
  const measure =
    model.merit.kind === "radius" || !maximisesMerit(model)
      ? ""
      : ` (${meritName(model)} ${measuredText(result.merit, result, model)})`;
  const extent = extentsOf(cover).find(([name]) => name === single)?.[1];
  if (cover.kind === "range") return `the whole range of ${subject}`;
  if (cover.kind === "wasserstein") return `a future that ${differenceInWords(cover, model)}`;
  if (cover.around)
    return `${byCover(WORDS, model.cover, subject, fromAmount(cover.radius ?? 0), model)}, from the nominal scenario or from any ${model.history?.noun} of the history`;
  if (cover.kind === "scenarios" && model.history)
    return `${shareInWords(maximisesMerit(model) ? fromAmount(result.merit ?? 0) : (result.history?.covered ?? model.serviceLevel ?? 1), model.history)} in the history`;
  if (model.serviceLevel !== undefined && extent === undefined)
    return `${percent(model.serviceLevel)} of the scenarios, by probability`;
  if (isFailureCount(model)) return failuresInWords(fromAmount(cover.radius ?? 0), model);
  if (extent !== undefined && !(isRelative(model) && cover.radius !== undefined))
    return fillsItsExtent(result, model)
      ? `any ${variables.integer[coordinates[0]] ? "integer " : ""}${single} in ${extent}${measure}`
      : `the values of ${single} that its cover holds, which lie within ${extent}${measure}`;
  if (cover.kind === "nominal") return `${someSet(model.cover, subject)}${measure}`;
  const isCut = cover.radius !== undefined && reachesRange(cover, model);
  const words = byCover(WORDS, model.cover, subject, fromAmount(cover.radius ?? 0), model);
  return `${words}${isCut ? ", within the ranges" : ""}${measure}`;
}

/** The share of the radius that one number can move by. */
export const reachOf = (cover: CoverSpec): number => Math.min(1, traitsOf(cover).parameters?.gamma ?? 1);

/** Whether the cover ends at the range of some number, so that errors within its radius may lie outside it. */
function reachesRange({ lower = {}, upper = {} }: CoverResult, { coordinates, variables }: Model): boolean {
  return coordinates.some((index) => {
    const name = nameOf(variables, index);
    return lower[name] === variables.lower[index] || upper[name] === variables.upper[index];
  });
}

/** Whether each uncertain parameter is 0 or 1, and the radius counts those that are 1. */
export function isFailureCount({
  cover,
  coordinates,
  variables: { integer, lower, upper, start, scale },
}: Model): boolean {
  const isBinary = (index: number): boolean => integer[index] === 1 && lower[index] === 0 && upper[index] === 1;
  const isFailure = (index: number): boolean => isBinary(index) && start[index] === 0 && scale[index] === 1;
  return cover.kind === "ball" && cover.norm === 1 && coordinates.length > 0 && coordinates.every(isFailure);
}

export const failuresInWords = (radius: number, { coordinates: { length } }: Model): string =>
  `any ${Math.min(Math.floor(radius), length)} of ${plural(length, "failure")}`;

/** "error" or "integer error", and how large one of them can be. */
function errorAndSize(radius: number, model: Model): [error: string, size: string] {
  const { cover, coordinates, variables } = model;
  const isOutright = isRelative(model) || coordinates.every((index) => variables.scale[index] === 1);
  return [
    coordinates.every((index) => variables.integer[index]) ? "integer error" : "error",
    `${radiusText(radius * reachOf(cover), model)}${isOutright ? "" : " times the scale"}`,
  ];
}

/** How far a Wasserstein ball reaches, as the predicate of a sentence about the future. */
export function differenceInWords({ radius = 0, norm }: CoverResult, model: Model): string {
  const { coordinates, variables } = model;
  const size = radiusText(fromAmount(radius), model);
  const isInUnits = coordinates.every((index) => variables.scale[index] === 1);
  const unit = isRelative(model) ? "" : isInUnits ? (size === "1" ? " unit" : " units") : " times the scale";
  const how = norm === 1 ? "the sum" : norm === 2 ? "the root sum of squares" : "the largest";
  const where =
    coordinates.length === 1 ? nameOf(variables, coordinates[0]) : `${how} of ${plural(coordinates.length, "change")}`;
  return `differs from your history by ${size}${unit} on average (in ${where})`;
}

const someSet = (_: CoverSpec, subject: string): string => `a set of scenarios in ${subject}`;

const withinDeviations = (subject: string, radius: number, model: Model): string =>
  `any error in ${subject} within ${radiusText(radius, model)} standard deviations (Mahalanobis distance)`;

const WORDS: CoverTable<string, [subject: string, radius: number, model: Model]> = {
  ball({ norm }, subject, radius, model) {
    if (isFailureCount(model)) return `${failuresInWords(radius, model)} in ${subject}`;
    const [error, size] = errorAndSize(radius, model);
    if (norm === Infinity || model.coordinates.length === 1) return `any ${error} up to ${size} in ${subject}`;
    return `any ${error}s in ${subject} whose ${norm === 1 ? "sizes add up to" : "root sum of squares is"} at most ${size}`;
  },
  budgeted({ gamma }, subject, radius, model) {
    const [error, size] = errorAndSize(radius, model);
    if (model.coordinates.length === 1) return `any ${error} up to ${size} in ${subject}`;
    return `any ${error} up to ${size} in ${shown(Math.max(1, gamma))} of ${subject} at a time`;
  },
  groups: ({ groups }, _, radius, model) =>
    groups
      .map(({ cover, coordinates, names }) =>
        byCover(WORDS, cover, listed(names), radius, { ...model, cover, coordinates }),
      )
      .join(", together with "),
  ellipsoid: ({ matrix }, subject, radius, model) =>
    matrix ? withinDeviations(subject, radius, model) : `an ellipsoid of scenarios in ${subject}`,
  fitted: (_, subject, radius, model) => withinDeviations(subject, radius, model),
  hull: (_, subject, radius, model) =>
    `any blend of the past errors in ${subject}, scaled by ${radiusText(radius, model)}`,
  scaled: (_, subject, radius, model) => `the given set of ${subject}, scaled by ${radiusText(radius, model)}`,
  box: (_, subject) => `a box of scenarios in ${subject}`,
  where: someSet,
  image: someSet,
  any: someSet,
  scenarios: someSet,
};
