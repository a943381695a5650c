/** Written by scripts/clarabel.mjs. */
declare module "embedded:clarabel" {
  /** The WebAssembly, in base 64. */
  export const code: string;
  export function initSync(options: { module: Uint8Array }): void;
  /** Minimises ½xᵀPx + q·x with A·x + s = b and s in the cones. Matrices are stored by columns. */
  export function solve(
    ...problem: [
      ...p: [starts: Uint32Array, rows: Uint32Array, values: Float64Array],
      q: Float64Array,
      ...a: [starts: Uint32Array, rows: Uint32Array, values: Float64Array],
      b: Float64Array,
      columnCount: number,
      rowCount: number,
      cones: string,
      settings: string,
    ]
  ): { status: string; x?: ArrayLike<number>; z?: ArrayLike<number> };
}
