/** The plans that are compared, each as the model whose solve gives it. */

import type { Given } from "@irop/compiler";
import { createSource, fail, readProgram, textOf } from "@irop/dsl";
import { refuseFile } from "@irop/formats";
import { averageSplitter, hasRadius, type Model, wholeCoordinates } from "@irop/model";
import { hasLaws } from "@irop/robust";
import type { Variant } from "../input/load.ts";
import type { ComparedPlan } from "../result/comparison.ts";
import { withPlan } from "../result/plan.ts";
import type { Result } from "../result/result.ts";
import { checkShape } from "../stored/shape.ts";
import { drawnRows } from "./draws.ts";
import { deviationsIn, nominalSizes, withScales } from "./scales.ts";

export interface Candidate {
  readonly name: string;
  readonly kind: ComparedPlan["kind"];
  /** It throws if the cover is refused. */
  model(): Promise<Model>;
  /** An earlier candidate whose problem is this one's. */
  readonly sameAs?: string;
  /** The user's plan. */
  readonly given?: Pick<Result, "x" | "rules">;
}

export interface Choices {
  readonly covers: readonly string[];
  readonly flats: readonly (string | number)[];
  /** Each is named for its origin. */
  readonly plans: readonly Given[];
  readonly merit?: string;
  readonly prefer?: Variant["prefer"];
  readonly seed?: number;
}

/** The model, and the way to bind it under other statements. Neither has a test row in its history. */
export interface Training {
  readonly own: Model;
  bind(variant: Variant): Promise<Model>;
}

const [FLAT_MARGIN, DEVIATIONS] = ["flat margin", "deviations"];

function shareOf(flat: string | number): number {
  const [, digits, sign] = /^\s*((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)\s*$/i.exec(String(flat)) ?? [];
  const share = Number(digits) / (sign ? 100 : 1);
  if (!Number.isFinite(share)) refuseFile("--flat", `"${flat}" is not a margin.`, "For example: --flat 15%");
  if (!sign && share > 1)
    refuseFile("--flat", `${flat} would be a margin of ${100 * share}%.`, `Write ${flat}% or ${100 * share}%.`);
  return share;
}

/** A cover as it is written, without its block. */
const coverName = (text: string): string =>
  text
    .replace(/\{.*/s, "")
    .replace(/^\s*cover\s+|;\s*$/g, "")
    .replace(/\s+/g, " ")
    .trim();

/** The model's merit belongs to its own cover. Another takes the radius if it has one, or else the probability if it can. */
function meritFor(cover: string, own: Model): string | undefined {
  const statement = readProgram(createSource("", ""), { cover }).statements.find((one) => one.kind === "cover");
  const kind = statement?.name.text;
  if (kind === "where" || kind === "image") return undefined;
  if (kind === "scenarios") return "probability";
  const isFree = kind === "any" || kind === "box" || (kind === "ellipsoid" && statement?.operands.length === 0);
  if (!isFree) return "radius";
  return hasLaws(own) ? "probability" : "volume";
}

class Candidates {
  constructor(
    private readonly training: Training,
    private readonly choices: Choices,
  ) {}

  private preferring(model: Model): Model {
    return { ...model, prefersMargins: (hasRadius(model.cover) && this.choices.prefer !== "cost") || undefined };
  }

  private async ball(norm: string, scalesOf: (model: Model) => number[]): Promise<Model> {
    const model = await this.training.bind({ cover: `ball(${norm})`, merit: "radius" });
    const scaled = withScales(model, scalesOf(model));
    // A margin on nothing leaves the nominal plan.
    return scaled.coordinates.length === 0 ? { ...scaled, question: "nominal" } : scaled;
  }

  nominal(): Candidate {
    const { own } = this.training;
    const history = own.averages?.length ? own.history : undefined;
    const model = async (): Promise<Model> => ({ ...own, question: "nominal", history });
    return { name: "nominal", kind: "nominal", model };
  }

  flatMargin(): Candidate {
    return {
      name: FLAT_MARGIN,
      kind: "flat",
      model: async () => this.preferring(await this.ball("inf", nominalSizes)),
    };
  }

  flat(radius: number): Candidate {
    const model = async (): Promise<Model> => {
      const flat = await this.ball("inf", nominalSizes);
      return flat.question === "nominal" ? flat : { ...flat, question: "robust", radius };
    };
    return { name: `flat ${Number((100 * radius).toPrecision(12))}%`, kind: "flat", model };
  }

  own(): Candidate {
    const { own } = this.training;
    const { span } = own.cover;
    const name = span ? coverName(textOf(span)) : `ball(${own.question === "resilience" ? 2 : "inf"})`;
    const isFlat =
      own.cover.kind === "ball" &&
      own.cover.norm === Infinity &&
      !own.cover.doubt &&
      own.merit.kind === "radius" &&
      nominalSizes(own).every((size, k) => size === own.variables.scale[own.coordinates[k]]);
    return { name, kind: "cover", sameAs: isFlat ? FLAT_MARGIN : undefined, model: async () => this.preferring(own) };
  }

  cover(text: string): Candidate {
    if (coverName(text) === DEVIATIONS) return this.deviations();
    const { training, choices } = this;
    const merit = (choices.covers.includes(text) && choices.merit) || meritFor(text, training.own);
    const model = async (): Promise<Model> => this.preferring(await training.bind({ cover: text, merit }));
    return { name: coverName(text), kind: "cover", model };
  }

  /** Like `fitted` with no correlations, which few rows tell badly. */
  deviations(): Candidate {
    const { own } = this.training;
    const model = async (): Promise<Model> => {
      const rows =
        own.history ??
        (await drawnRows(own, "training", this.choices.seed)) ??
        fail(undefined, "It needs a history, or a distribution for every uncertain parameter.");
      return this.preferring(await this.ball("2", (plain) => deviationsIn(rows, plain)));
    };
    return { name: DEVIATIONS, kind: "cover", model };
  }

  /** Whole uncertain parameters take only a ball or scenarios. A `hull` follows the most extreme rows, so it carries over badly. */
  suited(): Candidate[] {
    const { own } = this.training;
    const isContinuous = wholeCoordinates(own).length === 0;
    const split = averageSplitter(own);
    const hasMean = own.objectives.some(({ body }) => split(body).terms.some(({ kind }) => kind !== "nominal"));
    const covers = [
      ...(hasMean && isContinuous ? ["wasserstein(1)"] : []),
      ...(own.history && isContinuous ? ["fitted"] : []),
      ...(own.history ? ["scenarios"] : []),
      ...(hasLaws(own) && isContinuous ? ["any"] : []),
    ];
    const first = this.own();
    const others = covers.filter((text) => text !== first.name).map((text) => this.cover(text));
    return [first, ...(own.history || hasLaws(own) ? [this.deviations()] : []), ...others];
  }

  /** A plan that does not fit the model is refused here, before any solve. */
  given({ value, origin }: Given, all: readonly Given[]): Candidate {
    checkShape(value, "plan", origin);
    const held = withPlan(this.training.own, value, origin);
    const { x, rules } = value as Result;
    const baseOf = (path: string): string => path.replace(/^.*[/\\]/, "");
    const isShared = all.some((other) => other.origin !== origin && baseOf(other.origin) === baseOf(origin));
    return { name: isShared ? origin : baseOf(origin), kind: "given", given: { x, rules }, model: async () => held };
  }
}

function withDistinctNames(candidates: readonly Candidate[]): Candidate[] {
  const taken = new Set<string>();
  return candidates.map((candidate) => {
    let { name } = candidate;
    for (let count = 2; taken.has(name); count += 1) name = `${candidate.name} (${count})`;
    taken.add(name);
    return { ...candidate, name };
  });
}

/** The yardsticks come first, so that a comparison that is cut short still has them, and a cover must beat them to be best. */
export function candidatesOf(training: Training, choices: Choices): Candidate[] {
  const { covers, flats, plans } = choices;
  const make = new Candidates(training, choices);
  return withDistinctNames([
    make.nominal(),
    make.flatMargin(),
    ...[...new Set(flats.map(shareOf))].map((radius) => make.flat(radius)),
    ...plans.map((plan) => make.given(plan, plans)),
    ...(covers.length > 0 ? [...new Set(covers)].map((text) => make.cover(text)) : make.suited()),
  ]);
}
