/** The rows with recourse, with the plan put in, cut into parts that can be checked apart. Each step here is exact. */

import {
  atScenario,
  EMPTY,
  ENTIRE,
  type Expr,
  evaluate,
  hull,
  type Interval,
  isConvex,
  isLinear,
  linearParts,
  linkedGroups,
  mentions,
  multiply,
  NOMINAL,
  nameOf,
  type Point,
  propertiesOf,
  type Requirement,
  type Row,
  type Scenario,
  scale,
  signOn,
  substitute,
  substituter,
  subtract,
  summandsOf,
  type Variables,
  variablesOf,
  ZERO,
} from "@irop/model";
import type { PlanOnRegion, Rule } from "../plan-on-region.ts";
import { boundsWithin } from "../sets/region.ts";
import { fewVertices, withinRanges } from "../sets/vertices.ts";

export interface BlockRow extends Requirement {
  /** The row as it was written, which is the one whose terms count. */
  readonly written: Row;
}

/** Rows that share no recourse with any others. */
export interface Block {
  readonly rows: readonly BlockRow[];
  /** The rows of the model that it was made from. */
  readonly sources: readonly Requirement[];
  readonly recourse: readonly number[];
  readonly coordinates: readonly number[];
  /** The recourse that has been solved for, in terms of the rest. */
  readonly defined: Rule;
  /** The coordinates that are held at their worst end, and for others the one direction that can harm. */
  readonly pinned: Scenario;
  readonly harmful: ReadonlyMap<number, number>;
}

export function boundRows(recourse: readonly number[], variables: Variables): BlockRow[] {
  return recourse.flatMap((index) =>
    withinRanges([index], [[variables.lower[index], variables.upper[index]]]).map((body) => {
      const name = `${nameOf(variables, index)}.${linearParts(body).weights[0] < 0 ? "lower" : "upper"}`;
      const written = { name, body, equality: false };
      return { ...written, written };
    }),
  );
}

/** A variable that a nonlinear equality holds only as c·q is replaced by what that equality makes it. */
function solveOutDefined(
  written: readonly BlockRow[],
  { variables, isRecourse, region }: PlanOnRegion,
): { rows: readonly BlockRow[]; defined: Rule } {
  let rows = written;
  const defined = new Map<number, Expr>();
  for (let at = 0; at < rows.length; at += 1) {
    const { body, equality } = rows[at];
    if (!equality || isLinear(body) || body.op !== "sum") continue;
    const { summands } = summandsOf(body);
    const isAlone = (index: number): boolean =>
      summands.filter(([, term]) => mentions(term, (other) => other === index)).length === 1;
    const [factor, term] =
      summands.find(
        ([, one]) =>
          one.op === "variable" && isRecourse(one.index) && !variables.integer[one.index] && isAlone(one.index),
      ) ?? [];
    if (term?.op !== "variable" || factor === undefined) continue;
    const value = scale(
      substitute(body, (index) => (index === term.index ? 0 : undefined)),
      -1 / factor,
    );
    // A value that no other row holds must still be defined.
    const exists = { ...rows[at], body: subtract(multiply(ZERO, value), 1), equality: false };
    const replace = substituter((index) => (index === term.index ? value : undefined));
    // A bound that the value keeps to anyway would only hide which way the data harms.
    const { range, defined: hasValue } = propertiesOf(
      value,
      boundsWithin(
        region,
        variablesOf(value, (index) => !isRecourse(index)),
        variables,
      ),
    );
    const mayBind = (row: BlockRow): boolean =>
      !hasValue ||
      range.some(
        (end) =>
          !(
            evaluate(
              substitute(row.body, () => end),
              variables.start,
            ) <= 0
          ),
      );
    rows = [
      ...rows.toSpliced(at, 1),
      ...boundRows([term.index], variables).filter(mayBind),
      ...(exists.body.op === "constant" ? [] : [exists]),
    ].map((row) => ({ ...row, body: replace(row.body) }));
    for (const [other, expr] of defined) defined.set(other, replace(expr));
    defined.set(term.index, value);
    at = -1;
  }
  return { rows, defined };
}

function blockOf(
  rows: readonly BlockRow[],
  { isRecourse }: PlanOnRegion,
  rest: Pick<Block, "sources" | "defined" | "pinned" | "harmful">,
): Block {
  const all = new Set<number>();
  for (const { body } of rows) mentions(body, (index) => all.add(index) && false);
  const sorted = [...Int32Array.from(all).sort()];
  return {
    ...rest,
    rows,
    recourse: sorted.filter(isRecourse),
    coordinates: sorted.filter((index) => !isRecourse(index)),
  };
}

export function blocksOf(written: readonly Requirement[], subject: PlanOnRegion): Block[] {
  const rows = written.map((row) => ({ ...row, body: subject.held(row.body), written: row }));
  const groups = linkedGroups(rows, (row) => variablesOf(row.written.body, subject.isRecourse));
  const moves = (group: readonly BlockRow[]): boolean =>
    group.some(({ body }) => mentions(body, (index) => !subject.isRecourse(index)));
  const [moving, still] = [groups.filter(moves), groups.filter((group) => !moves(group)).flat()];
  return [...moving, ...(still.length > 0 ? [still] : [])].map((group) => {
    const { rows: remaining, defined } = solveOutDefined(group, subject);
    return blockOf(remaining, subject, {
      sources: group.map((row) => row.written),
      defined,
      pinned: NOMINAL,
      harmful: new Map(),
    });
  });
}

/** The blocks of the last plan, which serve again for another region if they are linear. */
export class BlockCache {
  private last: { rows: readonly Requirement[]; plan: Point; blocks: Block[] } | undefined;

  /** `count` is the number of variables that the rows may hold. */
  of(rows: readonly Requirement[], subject: PlanOnRegion, count: number): Block[] {
    const { last } = this;
    const { plan, isRecourse, region } = subject;
    const isSame = last?.rows === rows && last.plan.every((value, index) => value === plan[index] || isRecourse(index));
    const isPlain = region.map === undefined && subject.isPlain;
    if (isSame && isPlain) return last.blocks;
    const blocks = blocksOf(rows, subject);
    const isKept = isPlain && blocks.every((block) => block.defined.size === 0);
    this.last = isKept ? { rows, plan: plan.slice(0, count), blocks } : undefined;
    return blocks;
  }
}

/**
 * If every row rises with a coordinate, whatever the recourse, then the recourse for a higher value serves a lower one.
 * So in a box only its upper end matters, and in any other solid set only the scenarios in which it is at least nominal.
 */
export function withMonotoneData(block: Block, subject: PlanOnRegion): Block {
  const { region, variables, isRecourse } = subject;
  if (!region.isSolid || block.coordinates.length === 0) return block;
  const bounds = boundsWithin(region, block.coordinates, variables);
  const slopes = new Map<number, Interval>();
  const include = (index: number, slope: Interval, equality: boolean): void => {
    if (!isRecourse(index)) slopes.set(index, hull(slopes.get(index) ?? EMPTY, equality ? ENTIRE : slope));
  };
  for (const { body, equality } of block.rows) {
    if (isLinear(body)) {
      const { variables: indices, weights } = linearParts(body);
      for (let k = 0; k < indices.length; k += 1) include(indices[k], [weights[k], weights[k]], equality);
    } else {
      const properties = propertiesOf(body, bounds);
      for (const index of variablesOf(body))
        include(index, properties.defined ? properties.slope(index) : ENTIRE, equality);
    }
  }
  const harmful = new Map(
    [...slopes].flatMap(([index, [least, most]]): [number, number][] =>
      signOn(least, most) === 0 ? [] : [[index, signOn(least, most)]],
    ),
  );
  const worstEnd = (index: number): number => region.extent(index)[harmful.get(index) === 1 ? 1 : 0];
  const coordinates =
    region.kind === "box" ? [...harmful.keys()].filter((index) => Number.isFinite(worstEnd(index))) : [];
  if (coordinates.length === 0) return { ...block, harmful };
  const pinned = { coordinates, values: coordinates.map(worstEnd) };
  const replace = atScenario(pinned);
  return blockOf(
    block.rows.map((row) => ({ ...row, body: replace(row.body) })),
    subject,
    { ...block, pinned, harmful },
  );
}

/** Whether the scenarios in which the block can be met are a convex set, because its rows are convex in data and recourse together. */
export function isJointlyConvex({ rows, recourse, coordinates }: Block, { variables, region }: PlanOnRegion): boolean {
  if (recourse.some((index) => variables.integer[index])) return false;
  const curved = rows.filter(({ body }) => !isLinear(body));
  const bounds = curved.length > 0 ? boundsWithin(region, coordinates, variables) : variables;
  return curved.every(({ body, equality }) => {
    const properties = propertiesOf(body, bounds);
    return !equality && properties.defined && isConvex(properties.curvature(() => true));
  });
}

/** More would take seconds to solve one by one. */
export const MANY_VERTICES = 3000;

/** Whether it is a linear block on a budgeted set with more than those. */
export const hasManyVertices = ({ rows, coordinates, harmful }: Block, { region }: PlanOnRegion): boolean =>
  region.budgeted !== undefined &&
  rows.every(({ body }) => isLinear(body)) &&
  fewVertices(region, coordinates, MANY_VERTICES, harmful) === undefined;
