/** The solvers of one run. They are loaded before it starts, so that a search never has to wait. */

import { fail } from "@irop/dsl";
import {
  type BackendName,
  BrokenBackend,
  type ConicBackend,
  type LinearBackend,
  type SmoothBackend,
} from "./backends/backend.ts";
import type { LoadBackend } from "./backends/registry.ts";

/** Up to this many variables SLSQP beats Ipopt, whose every call has a fixed cost. */
export const FEW_VARIABLES = 30;

let conic: Promise<ConicBackend> | undefined;

function loadConic(): Promise<ConicBackend> {
  conic ??= import("./adapters/clarabel.ts").then(({ load }) => load());
  return conic;
}

export class Solvers {
  /** The back end that did the nonlinear work, if one did. */
  usedSmooth: BackendName | undefined;

  private constructor(
    private readonly choice: BackendName | "auto",
    readonly linear: LinearBackend,
    private readonly smooth: readonly SmoothBackend[],
    private readonly unloaded: readonly string[],
    readonly conic?: ConicBackend,
  ) {}

  /** `smoothSize` is about how many variables a nonlinear subproblem will have, if there may be one. `mayHaveCones` asks for a solver of those. */
  static async load(
    loadBackend: LoadBackend,
    choice: BackendName | "auto" = "auto",
    smoothSize?: number,
    mayHaveCones = false,
  ): Promise<Solvers> {
    const smooth: (SmoothBackend | undefined)[] = [];
    const unloaded: string[] = [];
    const doWithout = (error: unknown): undefined => {
      if (error instanceof BrokenBackend) unloaded.push(`${error.diagnostics[0].message} The run went on without it.`);
    };
    if (choice === "nlopt" || choice === "ipopt") smooth.push(await loadBackend(choice));
    else if (choice === "auto" && smoothSize !== undefined) {
      smooth.push(await loadBackend("nlopt"));
      if (smoothSize > FEW_VARIABLES) smooth.push(await loadBackend("ipopt").catch(doWithout));
    }
    const linear = await loadBackend(choice === "glpk" || choice === "jslp" ? choice : "highs");
    return new Solvers(
      choice,
      linear,
      smooth.filter((backend) => backend !== undefined),
      unloaded,
      choice === "auto" && mayHaveCones ? await loadConic() : undefined,
    );
  }

  get warnings(): string[] {
    return [...this.unloaded, ...[this.linear, ...this.smooth].flatMap((backend) => backend.fault?.() ?? [])];
  }

  get hasSmooth(): boolean {
    return this.smooth.length > 0;
  }

  get hasSparseSmooth(): boolean {
    return this.smooth.some(({ name }) => name === "ipopt");
  }

  /** Whether the user chose a nonlinear solver, which must then find the points. */
  get prefersSmooth(): boolean {
    return this.choice !== "auto" && this.hasSmooth;
  }

  get name(): BackendName {
    return this.choice === "auto" ? (this.usedSmooth ?? this.linear.name) : this.choice;
  }

  smoothFor(rows: number, columns: number): SmoothBackend | undefined {
    const able = this.smooth.filter(
      (backend) => backend.tooLarge?.(rows, columns) === undefined && !backend.isWornOut?.(),
    );
    return able.find(({ name }) => name === (columns > FEW_VARIABLES ? "ipopt" : "nlopt")) ?? able[0];
  }

  /** Refuses a size that the chosen back end cannot take. */
  admit(rows: number, columns: number): void {
    for (const backend of [this.linear, ...(this.prefersSmooth ? this.smooth : [])]) {
      const reason = backend.tooLarge?.(rows, columns);
      if (reason === undefined) continue;
      const others = backend.kind === "linear" ? "highs or glpk" : "ipopt or auto";
      fail(
        undefined,
        `With ${columns} variables and ${rows} constraints, this model is too large for ${backend.name}: ${reason}.`,
        `Choose ${others} instead.`,
      );
    }
  }
}
