/** The work that could hold up the page, apart from solving. It is done in a worker. */

import type { Given } from "@irop/compiler";
import { type Overview, overviewOf, refuseFile } from "@irop/formats";
import { Meter } from "@irop/model";
import { explanation, picturesFor, solveReport } from "@irop/present";
import {
  finiteForm,
  givenFolder,
  type Job,
  type LoadOptions,
  type Prepared,
  prepare,
  readJsonObject,
} from "@irop/runtime";
import { Analysis, checkData, type DataCheck } from "@irop/service";
import type { Settings } from "@irop/solvers";
import type { Asking, Project } from "./project.ts";

const patternsIn = (text: unknown): string[] | undefined => String(text ?? "").match(/\S+/g) ?? undefined;

function flagsOf(asking: Asking): LoadOptions {
  const chosen = <T extends string>(value: string, choices: T[]): T | undefined =>
    choices.find((choice) => choice === value);
  const uncertain = (["cost", "matrix", "rhs"] as const).filter((kind) => asking[kind]);
  if (uncertain.length === 0) return { find: "nominal", sense: chosen(asking.sense, ["min", "max"]) };
  return {
    uncertain,
    rows: patternsIn(asking.rows),
    columns: patternsIn(asking.columns),
    recourse: patternsIn(asking.recourse),
    together: Boolean(asking.together),
    keep: chosen(asking.keep, ["units", "integers"]),
    sense: chosen(asking.sense, ["min", "max"]),
    budget: asking.budget || undefined,
    cover: asking.cover || undefined,
  };
}

/** Each JSON file gives values to sets and params, as `--data` does. */
async function givenBy({ files }: Project): Promise<Map<string, Given>> {
  const given = new Map<string, Given>();
  for (const origin of [...files.keys()].filter((name) => /\.json$/i.test(name))) {
    const values = await readJsonObject(origin, { meter: new Meter(), warn: () => undefined }, givenFolder(files));
    for (const [name, value] of Object.entries(values)) given.set(name.normalize("NFC"), { value, origin });
  }
  return given;
}

async function prepared(project: Project, options: LoadOptions & Settings): Promise<Prepared> {
  const { name, text, files } = project;
  const input = text === undefined ? { name, path: name } : { name, text };
  return prepare(input, {
    ...options,
    files,
    format: text === undefined ? undefined : "irop",
    given: await givenBy(project),
  });
}

export const TASKS = {
  async check(project: Project): Promise<DataCheck> {
    return checkData(new Analysis(project.text ?? "", project.name), {
      files: project.files,
      given: await givenBy(project),
    });
  },
  async overview(project: Project): Promise<Overview> {
    const { solverFile } = await prepared(project, {});
    return solverFile ? overviewOf(solverFile) : refuseFile(project.name, "This is not an MPS or LP file.");
  },
  async bind(project: Project, settings: Settings): Promise<Job> {
    return (await prepared(project, { ...(project.asking && flagsOf(project.asking)), ...settings })).jobAt();
  },
  pictures: picturesFor,
  report: solveReport,
  explain: async (job: Job): Promise<string> => explanation(job.model, await finiteForm(job)),
};

export type Tasks = typeof TASKS;

export interface TaskRequest {
  readonly id: number;
  readonly task: keyof Tasks;
  readonly inputs: readonly unknown[];
}

export type TaskReply = { readonly id: number } & ({ readonly value: unknown } | { readonly fault: string });
