import { type Curve, meritName, type Sheet } from "@irop/present";

const [WIDTH, HEIGHT] = [61, 10];

/** The curve in characters, with the knee as ◆. */
export function terminalChart(sheet: Sheet, { points, knee }: Curve): string[] {
  if (points.length < 2) return [];
  const [left, right] = [points[0].x, points[points.length - 1].x];
  const [bottom, top] = points.reduce(
    ([least, most], { y }) => [Math.min(least, y), Math.max(most, y)],
    [0, -Infinity],
  );
  const cells = Array.from({ length: HEIGHT }, () => Array.from({ length: WIDTH }, () => " "));
  for (const point of [...points, ...(knee ? [knee] : [])]) {
    const row = Math.round(((HEIGHT - 1) * (top - point.y)) / (top - bottom || 1));
    cells[row][Math.round(((WIDTH - 1) * (point.x - left)) / (right - left))] = point === knee ? "◆" : "•";
  }
  const labels = cells.map((_, row) =>
    row === 0 ? sheet.meritText(top) : row === HEIGHT - 1 ? sheet.meritText(bottom) : "",
  );
  const margin = Math.max(...labels.map(({ length }) => length));
  const [from, to] = [sheet.axisText(0, left), sheet.axisText(0, right)];
  const name = sheet.axes[0].name;
  const foot = from.padEnd(Math.floor((WIDTH - name.length) / 2)) + name;
  return [
    meritName(sheet.model),
    ...cells.map((row, k) => `${labels[k].padStart(margin)} ${labels[k] ? "┤" : "│"}${row.join("")}`.trimEnd()),
    `${" ".repeat(margin)} └${"─".repeat(WIDTH)}`,
    `${" ".repeat(margin + 2)}${foot}${to.padStart(WIDTH - foot.length)}`,
  ];
}
