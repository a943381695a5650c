/** Whole processes, timed side by side. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export type Command = readonly [program: string, ...args: string[]];

export interface Timing {
  readonly seconds: number;
  /** Peak resident memory, where GNU time is installed. */
  readonly megabytes: number;
  readonly output: string;
}

export const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const iropc = (...args: string[]): Command => [process.execPath, inProject("dist/iropc.js"), ...args];

const TIME = "/usr/bin/time";
const hasTime = spawnSync(TIME, ["-f", "%M", "true"]).status === 0;
// Reading extra certificates would add to the start-up of every Node process.
const { NODE_EXTRA_CA_CERTS: _unused, ...env } = process.env;

function once(command: Command): Timing {
  const [program, ...args] = hasTime ? [TIME, "-f", "%M", ...command] : command;
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30, env });
  const seconds = (performance.now() - started) / 1000;
  // An infeasible model that has its repairs is an answer too.
  if (status !== 0 && !stdout.includes('"repairs"')) throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  return { seconds, megabytes: hasTime ? Number(stderr.trim().split("\n").at(-1)) / 1024 : Number.NaN, output: stdout };
}

export const solving = (...args: string[]): Command => iropc(...args, "--json");

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** The commands take turns, so that all meet the same load. Each gives its median run. */
export function sideBySide(runs: number, ...commands: Command[]): Timing[] {
  const rounds = Array.from({ length: runs }, () => commands.map(once));
  return commands.map((_, k) => rounds.map((round) => round[k]).sort((a, b) => a.seconds - b.seconds)[runs >> 1]);
}
