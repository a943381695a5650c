/** Where to write the name of each constraint that bounds the region which a plan survives. */

export interface Edge {
  readonly name: string;
  readonly at: readonly number[];
  /** The axis along which the plan stops working there, and whether that is upward. */
  readonly axis: number;
  readonly isUpward: boolean;
}

const MOST_EDGES = 8;
/** Each costs a solve where there is recourse. */
const MOST_CELLS = 150;

/** `margins` and `cells` run row after row, with so many samples in each. */
export function edgesOf(
  margins: readonly number[],
  cells: readonly number[][],
  samples: number,
  culpritAt: (values: readonly number[]) => string | undefined,
): Edge[] {
  const crossings = cells.flatMap((_, cell) =>
    cells[0].flatMap((_, axis) => {
      const next = cell + samples ** axis;
      const isCrossed =
        Math.floor(cell / samples ** axis) % samples < samples - 1 && margins[cell] >= 0 !== margins[next] >= 0;
      return isCrossed ? [{ axis, isUpward: margins[cell] >= 0, at: cells[margins[cell] >= 0 ? next : cell] }] : [];
    }),
  );
  const byName = new Map<string, Edge[]>();
  for (const crossing of crossings.filter((_, k) => k % Math.ceil(crossings.length / MOST_CELLS) === 0)) {
    const name = culpritAt(crossing.at);
    if (name && !byName.get(name)?.push({ ...crossing, name })) byName.set(name, [{ ...crossing, name }]);
  }
  const widths = cells[0].map((first, k) => (cells.at(-1) as number[])[k] - first);
  // The point of an edge that is nearest to its mean lies on it, however it bends.
  const middleOf = (edge: readonly Edge[]): Edge => {
    const mean = widths.map((_, k) => edge.reduce((sum, { at }) => sum + at[k], 0) / edge.length);
    const distance = ({ at }: Edge): number => Math.hypot(...at.map((value, k) => (value - mean[k]) / widths[k]));
    return edge.reduce((nearest, one) => (distance(one) < distance(nearest) ? one : nearest));
  };
  return [...byName.values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_EDGES)
    .map(middleOf);
}
