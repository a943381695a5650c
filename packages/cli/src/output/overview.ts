import { printable } from "@irop/dsl";
import type { Overview } from "@irop/formats";
import { aligned, overviewTables } from "@irop/present";

/** Safe to paste into a POSIX shell, whatever the name holds. */
const shellWord = (text: string): string => (/^[\w./%,=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

export function firstCommand(
  file: string,
  data: readonly string[],
  { param = [], uncertain, rows = [], recourse = [], together }: Overview["start"],
  hasObjective: boolean,
): string {
  const words = [
    ...["iropc", file, ...data.flatMap((path) => ["--data", path])],
    ...param.flatMap((pattern) => ["--param", pattern]),
    ...(uncertain ? ["--uncertain", uncertain.join(",")] : []),
    ...rows.flatMap((pattern) => ["--rows", pattern]),
    ...recourse.flatMap((pattern) => ["--recourse", pattern]),
    ...(together ? ["--together"] : []),
    ...(hasObjective ? ["--budget", "2%"] : []),
  ];
  return words.map(shellWord).join(" ");
}

export function overviewText(overview: Overview, command: string): string {
  const lines = [
    ...overviewTables(overview).flatMap(({ title, rows: [header, ...rows], note }) => [
      ...aligned([header.with(0, title), ...rows]),
      ...(note ? [`  ${note}; --json has them all`] : []),
      "",
    ]),
    "A question to start from:",
    `  ${printable(command)}`,
  ];
  return `\n${lines.join("\n")}\n`;
}
