/** What is true of each kind of cover. */
import type { CoverName } from "@irop/dsl";
import type { CoverSpec } from "./model.ts";

type CoverKind = Exclude<CoverName, "wasserstein"> | "groups";
export type CoverOf<Kind extends CoverKind> = CoverSpec & { readonly kind: Kind };

/** One row for every kind of cover, so that the type checker lists each table that a new kind is missing from. */
export type CoverTable<Result, Context extends unknown[] = []> = {
  readonly [Kind in CoverKind]: (cover: CoverOf<Kind>, ...context: Context) => Result;
};

export function byCover<Result, Context extends unknown[]>(
  table: CoverTable<Result, Context>,
  cover: CoverSpec,
  ...context: Context
): Result {
  return (table[cover.kind] as (cover: CoverSpec, ...context: Context) => Result)(cover, ...context);
}

interface CoverTraits {
  /** It is ū + r·Z, for a fixed set Z. */
  readonly hasRadius?: boolean;
  /** Z is the unit ball of a norm of the scaled errors, so whole scenarios can be counted off by their radius. */
  readonly isNormBall?: boolean;
  /** It is an ellipsoid, before the ranges cut it. */
  readonly isRound?: boolean;
  /** It is a polytope by its kind. A set that the user writes may be one too. */
  readonly isPolyhedral?: boolean;
  /** It takes its shape from a history. */
  readonly isLearnt?: boolean;
  /** The model's design variables shape it. */
  readonly isDesigned?: boolean;
  /** As a result states them. */
  readonly parameters?: { readonly norm?: number; readonly gamma?: number };
}

const TRAITS: CoverTable<CoverTraits> = {
  ball: ({ norm }) => ({
    hasRadius: true,
    isNormBall: true,
    isRound: norm === 2,
    isPolyhedral: norm !== 2,
    parameters: { norm },
  }),
  budgeted: ({ gamma }) => ({ hasRadius: true, isNormBall: true, isPolyhedral: true, parameters: { gamma } }),
  groups: ({ groups }) => ({
    hasRadius: true,
    isPolyhedral: groups.every(({ cover }) => traitsOf(cover).isPolyhedral),
  }),
  hull: () => ({ hasRadius: true, isPolyhedral: true, isLearnt: true }),
  fitted: ({ isStated }) => ({ hasRadius: true, isRound: true, isLearnt: !isStated }),
  ellipsoid: ({ matrix }) => ({ hasRadius: matrix !== undefined, isRound: true }),
  scaled: () => ({ hasRadius: true }),
  where: () => ({ isDesigned: true }),
  image: () => ({ isDesigned: true }),
  box: () => ({ isPolyhedral: true }),
  any: () => ({}),
  scenarios: () => ({ isLearnt: true }),
};

export const traitsOf = (cover: CoverSpec): CoverTraits => byCover(TRAITS, cover);

export const hasRadius = (cover: CoverSpec): boolean => traitsOf(cover).hasRadius === true;

/** As the model and a result name it. */
export const coverWord = (cover: CoverSpec): CoverSpec["kind"] =>
  cover.kind === "fitted" && cover.isStated ? "ellipsoid" : cover.kind;
