import { brokenAtNominal, checkConvex } from "@irop/compiler";
import { fail, IropError, plural } from "@irop/dsl";
import { overviewOf } from "@irop/formats";
import { indicesWithRole } from "@irop/model";
import { wrapped } from "@irop/present";
import { firstCommand, overviewText } from "../output/overview.ts";
import { print, warn } from "../output/terminal.ts";
import { type Flags, invocationOf } from "./flags.ts";

export async function run(file: string, flags: Flags): Promise<number> {
  try {
    const { jobAt, solverFile } = await invocationOf(file, { ...flags, looksOnly: true });
    const { model } = await jobAt();
    if (model.cover.kind === "scaled") {
      checkConvex(model.cover.constraints, model);
      const missed = brokenAtNominal(model.cover.constraints, model);
      if (missed)
        fail(missed.span, "The set of cover scaled must hold the nominal scenario, which breaks this constraint.");
    }
    const sizes = [
      plural(indicesWithRole(model.variables, "var").length, "decision"),
      plural(model.coordinates.length, "uncertain parameter"),
      plural(model.constraints.length, "constraint"),
    ];
    for (const message of model.warnings) warn(message);
    const overview = solverFile && overviewOf(await solverFile());
    const command = overview && firstCommand(file, flags.data ?? [], overview.start, model.objectives.length > 0);
    const json = {
      diagnostics: [],
      warnings: model.warnings,
      parameters: overview?.parameters,
      rows: overview?.rows,
      columns: overview?.columns,
      command,
    };
    const asked = (model.asked ?? [])
      .flatMap((line) => wrapped(line))
      .map((line) => `${line}\n`)
      .join("");
    await print(
      flags.json
        ? `${JSON.stringify(json)}\n`
        : `No errors: ${sizes.join(", ")}.\n${asked}${overview && command ? overviewText(overview, command) : ""}`,
    );
    return 0;
  } catch (error) {
    if (flags.json && error instanceof IropError)
      await print(`${JSON.stringify({ diagnostics: error.diagnostics, warnings: [] })}\n`);
    throw error;
  }
}
