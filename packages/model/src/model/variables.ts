import type { Role, Span } from "@irop/dsl";
import type { Expr } from "../expression/expr.ts";
import { formatNumber } from "../expression/print.ts";
import { substituter } from "../expression/substitute.ts";
import { entryName } from "./entry-names.ts";
import { type Domain, type IndexSet, positionIn, SetBuilder } from "./sets.ts";

export const ROLE_CODES = { var: 0, uncertain: 1, design: 2, recourse: 3, auxiliary: 4 } as const;

/** Consecutive variables from one declaration. Names are made when asked for, so that a million cost nothing. */
export type Family = {
  readonly role: Role | "auxiliary";
  readonly first: number;
  readonly size: number;
  readonly span?: Span;
} & (
  | {
      readonly kind: "declared";
      readonly name: string;
      readonly domain: Domain;
      readonly indexNames?: readonly string[];
    }
  | { readonly kind: "listed"; readonly names: readonly string[] }
  | {
      /** The numbers of a solver file, each named by its row and its column; a column of −1 is the right-hand side, and −2 the lower end of a range. */
      readonly kind: "coefficients";
      readonly rows: Int32Array;
      readonly columns: Int32Array;
      readonly rowNames: readonly string[];
      readonly columnNames: readonly string[];
    }
);

/** Every number that is not data, in one numbering. For uncertain data, the bounds are U and `start` is ū. */
export interface Variables {
  count: number;
  role: Uint8Array;
  lower: Float64Array;
  upper: Float64Array;
  start: Float64Array;
  scale: Float64Array;
  integer: Uint8Array;
  families: Family[];
}

function withCapacity(variables: Variables | undefined, capacity: number): Variables {
  const count = variables?.count ?? 0;
  const copied = <T extends Uint8Array | Float64Array>(to: T, from: T | undefined): T => {
    if (from) to.set(from.subarray(0, count));
    return to;
  };
  return {
    count,
    role: copied<Uint8Array>(new Uint8Array(capacity), variables?.role),
    lower: copied<Float64Array>(new Float64Array(capacity), variables?.lower),
    upper: copied<Float64Array>(new Float64Array(capacity), variables?.upper),
    start: copied<Float64Array>(new Float64Array(capacity), variables?.start),
    scale: copied<Float64Array>(new Float64Array(capacity), variables?.scale),
    integer: copied<Uint8Array>(new Uint8Array(capacity), variables?.integer),
    families: [...(variables?.families ?? [])],
  };
}

export const emptyVariables = (): Variables => withCapacity(undefined, 16);
export const copyVariables = (variables: Variables): Variables => withCapacity(variables, variables.count + 16);

type Unplaced<F> = F extends Family ? Omit<F, "first"> : never;

/** Appends free variables, and returns the index of the first. Memory that is never written costs nothing. */
export function addFamily(variables: Variables, family: Unplaced<Family>): number {
  const first = variables.count;
  const end = first + family.size;
  if (end > variables.role.length) Object.assign(variables, withCapacity(variables, Math.ceil(1.5 * end)));
  variables.count = end;
  variables.role.fill(ROLE_CODES[family.role], first, end);
  variables.lower.fill(-Infinity, first, end);
  variables.upper.fill(Infinity, first, end);
  variables.families.push({ ...family, first });
  return first;
}

export function addAuxiliary(
  variables: Variables,
  name: string,
  lower = -Infinity,
  upper = Infinity,
  start = 0,
): number {
  const index = addFamily(variables, { kind: "listed", role: "auxiliary", size: 1, names: [name] });
  variables.lower[index] = lower;
  variables.upper[index] = upper;
  variables.start[index] = start;
  return index;
}

export function familyOf({ families }: Variables, index: number): Family {
  let low = 0;
  let high = families.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (families[middle].first <= index) low = middle;
    else high = middle - 1;
  }
  return families[low];
}

const knownRivals = new WeakMap<Family, IndexSet>();

/** The pairs of a row and a column that could share a name: one row's name is another's, up to a comma. */
function rivalPairs(family: Family & { kind: "coefficients" }): IndexSet {
  const known = knownRivals.get(family);
  if (known) return known;
  const { rows, columns, rowNames, columnNames } = family;
  const [names, rivals, pairs] = [new Set(rowNames), new Set<string>(), new SetBuilder(2)];
  for (const name of rowNames)
    for (let comma = name.indexOf(","); comma >= 0; comma = name.indexOf(",", comma + 1))
      if (names.has(name.slice(0, comma))) rivals.add(name).add(name.slice(0, comma));
  for (let k = 0; k < family.size && rivals.size > 0; k += 1)
    if (columns[k] >= 0 && rivals.has(rowNames[rows[k]])) pairs.add([rowNames[rows[k]], columnNames[columns[k]]]);
  return knownRivals.set(family, pairs.build()).get(family) as IndexSet;
}

function coefficientName(family: Family & { kind: "coefficients" }, position: number): string {
  const row = family.rowNames[family.rows[position]];
  const column = family.columns[position];
  if (column < 0) return `${column === -1 ? "rhs" : "lhs"}[${row}]`;
  const rivals = rivalPairs(family);
  const place = rivals.size > 0 ? positionIn(rivals, [row, family.columnNames[column]]) : -1;
  return place < 0 ? `a[${row},${family.columnNames[column]}]` : entryName("a", [rivals], place);
}

export function nameOf(variables: Variables, index: number): string {
  const family = familyOf(variables, index);
  const position = index - family.first;
  if (family.kind === "declared") return entryName(family.name, family.domain, position);
  return family.kind === "listed" ? family.names[position] : coefficientName(family, position);
}

export function indicesWithRole(variables: Variables, role: Family["role"]): number[] {
  const indices: number[] = [];
  for (const family of variables.families) {
    if (family.role === role) for (let k = 0; k < family.size; k += 1) indices.push(family.first + k);
  }
  return indices;
}

export function hasRole({ role }: Variables, wanted: Family["role"]): (index: number) => boolean {
  const code = ROLE_CODES[wanted];
  return (index) => role[index] === code;
}

/** Why a decision cannot be held at the value, if it cannot. */
export function fixFault(variables: Variables, index: number, value: number): string | undefined {
  const [lower, upper] = [variables.lower[index], variables.upper[index]];
  const subject = (): string => `${nameOf(variables, index)} cannot be fixed at ${value}`;
  if (!Number.isFinite(value) || value < lower || value > upper) {
    return `${subject()}, which is outside its bounds [${formatNumber(lower)}, ${formatNumber(upper)}].`;
  }
  return variables.integer[index] && !Number.isInteger(value) ? `${subject()}: it must be an integer.` : undefined;
}

/** Puts ū in for the uncertain parameters. */
export function atNominal(variables: Variables): (expr: Expr) => Expr {
  const isUncertain = hasRole(variables, "uncertain");
  return substituter((index) => (isUncertain(index) ? variables.start[index] : undefined));
}

/** Whether a cover of the model's own design may depend on a variable. */
export const shapesCover =
  ({ role }: Variables) =>
  (index: number): boolean =>
    role[index] === ROLE_CODES.design || role[index] === ROLE_CODES.var;
