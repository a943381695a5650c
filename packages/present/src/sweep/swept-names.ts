/** The decisions and uncertain parameters that get a column in a sweep. A param can change which there are, so each point's model is added. */

import { indicesWithRole, type Model, nameOf } from "@irop/model";

/** A point that has at most so many of a kind gives each of them a column. */
const FEW = { uncertain: 6, design: 24, decision: 24 };
type Kind = keyof typeof FEW;
const KINDS = Object.keys(FEW) as Kind[];

const indicesOf = ({ variables, coordinates, fileFlags }: Model): Record<Kind, readonly number[]> => ({
  uncertain: fileFlags ? [] : coordinates,
  design: indicesWithRole(variables, "design"),
  decision: indicesWithRole(variables, "var"),
});

export class SweptNames {
  readonly listed: Record<Kind, string[]> = { uncertain: [], design: [], decision: [] };
  private readonly counts = new Map<string, number>();
  private readonly few = new Set<Kind>();
  private readonly many = new Set<Kind>();
  private models = 0;

  /** What is `wanted` gets a column however many there are. */
  constructor(private readonly wanted: readonly string[]) {}

  add(model: Model): this {
    const indices = indicesOf(model);
    this.models += 1;
    for (const kind of KINDS) {
      const isFew = indices[kind].length <= FEW[kind];
      if (indices[kind].length > 0) (isFew ? this.few : this.many).add(kind);
      if (!isFew && this.wanted.length === 0) continue;
      const names = indices[kind].map((index) => nameOf(model.variables, index));
      this.merge(this.listed[kind], isFew ? names : names.filter((name) => this.wanted.includes(name)));
    }
    return this;
  }

  /** A new name goes after the one that it follows in its model, so that x[2] stands beside x[1]. */
  private merge(listed: string[], names: readonly string[]): void {
    for (const [k, name] of names.entries()) {
      if (!this.counts.has(name)) listed.splice(k === 0 ? listed.length : listed.indexOf(names[k - 1]) + 1, 0, name);
      this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    }
  }

  has(name: string): boolean {
    return this.counts.has(name);
  }

  isEverywhere(name: string): boolean {
    return this.counts.get(name) === this.models;
  }

  /** Whether some point has too many of a kind that has columns, so that its row shows only a part of them. */
  get isCutShort(): boolean {
    return KINDS.some((kind) => this.few.has(kind) && this.many.has(kind));
  }
}

/** Every name of a model that could be given a column. */
export const showableNames = (model: Model): string[] =>
  Object.values(indicesOf(model)).flatMap((indices) => indices.map((index) => nameOf(model.variables, index)));
