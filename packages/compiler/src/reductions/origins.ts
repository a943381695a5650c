/**
 * Finds the variables that lie far from 0 beside how far they move, such as times in milliseconds since 1970. Every tolerance
 * is a share of a row's terms, so such terms would make it wide enough to bridge a real gap.
 */

import {
  atNominal,
  type Bounds,
  clamp,
  constantOf,
  type Expr,
  evaluate,
  isLinear,
  type LinearData,
  LinearProgram,
  largestTerm,
  linearParts,
  type Model,
  minimised,
  type Point,
  propagatedBounds,
  ROLE_CODES,
  summandsOf,
  type Variables,
  variablesOf,
  withValues,
  ZERO,
} from "@irop/model";

/** The ratio of a term to what moves its row, from which the term is far. */
const FAR = 2 ** 14;
/** Numbers within this ratio are of like size. */
const ALIKE = 2 ** 10;

/** The rows that are linear at ū, with ū and the held decisions as bounds. */
function nominalProgram(
  { variables, constraints, coordinates }: Model,
  held: ReadonlyMap<number, number>,
): Bounds & LinearData {
  const [lower, upper] = [variables.lower.slice(0, variables.count), variables.upper.slice(0, variables.count)];
  for (const index of coordinates) lower[index] = upper[index] = variables.start[index];
  for (const [index, value] of held) lower[index] = upper[index] = value;
  const lp = new LinearProgram();
  const nominal = atNominal(variables);
  for (const { body, equality } of constraints) {
    const own = isLinear(body) ? body : nominal(body);
    if (!isLinear(own)) continue;
    const parts = linearParts(own);
    for (let k = 0; k < parts.variables.length; k += 1) lp.push(parts.variables[k], parts.weights[k]);
    lp.endRow(equality ? -parts.constant : -Infinity, -parts.constant);
  }
  return { ...lp, lower, upper };
}

/** Where each variable lies: at the end of its implied range that is nearest to 0, once the objective has pushed it outward. */
function placesIn(lp: LinearData, { objectives, variables }: Model, { lower, upper }: Bounds): Point {
  const cost = objectives.length > 0 ? atNominal(variables)(minimised(objectives[0])) : ZERO;
  const pushed = { ...lp, lower: lower.slice(), upper: upper.slice() };

  for (const [weight, term] of summandsOf(cost).summands) {
    if (term.op !== "variable") continue;
    const end = (weight > 0 ? lower : upper)[term.index];
    if (Number.isFinite(end)) pushed.lower[term.index] = pushed.upper[term.index] = end;
  }
  const after = propagatedBounds(pushed);
  const place = new Float64Array(lower.length);
  for (let index = 0; index < place.length; index += 1)
    place[index] = clamp(clamp(0, after.lower[index], after.upper[index]), lower[index], upper[index]);
  return place;
}

/** The variables whose terms in a row are far beside what its uncertain parameters move it by. */
function farTerms(body: Expr, place: Point, { role, scale: unit }: Variables): number[] {
  if (body.op !== "sum") return [];
  const { variables, partners, weights } = body;
  const stepOf = (index: number): number => (role[index] === ROLE_CODES.uncertain ? unit[index] : 0);
  let step = 0;
  for (let k = 0; k < weights.length; k += 1) {
    const index = variables[k];
    const partner = partners === undefined ? -1 : partners[k];
    const own =
      partner < 0 ? stepOf(index) : stepOf(index) * Math.abs(place[partner]) + stepOf(partner) * Math.abs(place[index]);
    step = Math.max(step, Math.abs(weights[k]) * own);
  }
  const far: number[] = [];
  for (let k = 0; step > 0 && k < weights.length; k += 1)
    if ((partners === undefined || partners[k] < 0) && Math.abs(weights[k] * place[variables[k]]) > FAR * step)
      far.push(variables[k]);
  return far;
}

/** Whether the model has any number that could be far beside a scale, a width or a whole step. */
function hasLargeNumber({ variables, constraints, coordinates }: Model, held: ReadonlyMap<number, number>): boolean {
  const large = FAR * coordinates.reduce((least, index) => Math.min(least, variables.scale[index]), 1);
  const isLarge = (value: number): boolean => Math.abs(value) > large && Number.isFinite(value);
  return (
    [variables.lower, variables.upper, variables.start, [...held.values()]].some((values) => values.some(isLarge)) ||
    constraints.some(({ body }) => isLarge(constantOf(body)))
  );
}

/** A law and an image are stated in a number's own terms, and the numbers of a solver file move in proportion to their size. */
function canBeMoved({ variables, laws, cover, fileFlags }: Model, index: number): boolean {
  const role = variables.role[index];
  if (role !== ROLE_CODES.uncertain) return role !== ROLE_CODES.auxiliary;
  return !laws.has(index) && cover.kind !== "image" && fileFlags === undefined;
}

/** Without those in an expression that their origins would swell, since its terms do not cancel there. */
function withoutSwelling(far: ReadonlySet<number>, place: Point, { constraints, objectives, cover }: Model): number[] {
  const atZero = withValues(place, [...far], () => 0);
  const bodies = [
    ...[...constraints, ...("constraints" in cover ? cover.constraints : [])]
      .map(({ body }) => body)
      .filter((body) => !isLinear(body) || linearParts(body).variables.length > 1),
    ...objectives.flatMap(({ body }) => summandsOf(body).summands.flatMap(([, term]) => (isLinear(term) ? [] : term))),
  ];
  const swells = (body: Expr): boolean =>
    !(Math.abs(evaluate(body, place)) <= Math.max(Math.abs(evaluate(body, atZero)), largestTerm(body, place) / ALIKE));
  const swelling = new Set(bodies.filter(swells).flatMap((body) => variablesOf(body)));
  return [...far].filter((index) => !swelling.has(index));
}

/** The origin of each variable that is better measured from one. `held` are the decisions that keep their values. */
export function farOrigins(model: Model, held: ReadonlyMap<number, number>): Map<number, number> {
  if (!hasLargeNumber(model, held)) return new Map();
  const { variables, coordinates } = model;
  const lp = nominalProgram(model, held);
  const implied = propagatedBounds(lp);
  const place = placesIn(lp, model, implied);

  const isConfined = (index: number): boolean => {
    const width = lp.lower[index] < lp.upper[index] ? implied.upper[index] - implied.lower[index] : Infinity;
    const declared = variables.upper[index] - variables.lower[index] || Infinity;
    return Math.abs(place[index]) > FAR * Math.min(declared, Math.max(1, Math.abs(width)));
  };
  let nearest = Infinity;
  for (let index = 0; index < place.length; index += 1)
    if (place[index] !== 0 && isConfined(index)) nearest = Math.min(nearest, Math.abs(place[index]));
  for (const { body } of coordinates.length > 0 ? model.constraints : [])
    for (const index of farTerms(body, place, variables)) nearest = Math.min(nearest, Math.abs(place[index]));
  if (nearest === Infinity) return new Map();
  const far = [...place.keys()].filter((index) => Math.abs(place[index]) > nearest / ALIKE && canBeMoved(model, index));

  const originOf = (index: number): number => {
    const value = place[index];
    // A held decision gets a whole origin too, so that the rows' constants take up none of its rounding.
    if (lp.lower[index] === lp.upper[index] && !held.has(index)) return lp.lower[index];
    return variables.integer[index] || Math.abs(value) > FAR ? Math.round(value) : value;
  };
  const kept = far.length > 0 ? withoutSwelling(new Set(far), place, model) : [];
  return new Map(kept.map((index) => [index, originOf(index)]));
}
