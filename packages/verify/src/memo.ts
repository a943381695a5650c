import { BlockCache, boundRows, type LinearSolver, Regions } from "@irop/geometry";
import {
  asWritten,
  type Claim,
  isFreeRecourse,
  type Model,
  mentions,
  type Requirement,
  requirementsOf,
} from "@irop/model";
import type { Projections } from "./recourse/projection.ts";

/** Work that does not depend on the claim, kept for the next one about the same model. */
export class Memo {
  readonly regions: Regions;
  readonly projections: Projections = new Map();
  readonly blocks = new BlockCache();
  private last: { key: string; rows: [plain: Requirement[], adjusting: Requirement[]] } | undefined;

  constructor(
    private readonly model: Model,
    readonly solveLinear: LinearSolver,
  ) {
    this.regions = new Regions(model, solveLinear);
  }

  /** The rows with no recourse that is chosen in the scenario, and those with some. A rule's bounds are among the first. */
  rowsUnder(ceilings: Claim["ceilings"], isNominal: boolean): [plain: Requirement[], adjusting: Requirement[]] {
    const { variables, follows } = this.model;
    const key = `${isNominal} ${ceilings}`;
    if (this.last?.key === key) return this.last.rows;
    const isFree = isFreeRecourse(this.model);
    const rows: [Requirement[], Requirement[]] = [boundRows([...(follows?.keys() ?? [])], variables), []];
    for (const row of requirementsOf(this.model, ceilings).map(asWritten))
      rows[Number(!isNominal && mentions(row.body, isFree))].push(row);
    this.last = { key, rows };
    return rows;
  }
}
