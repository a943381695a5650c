/** The array if it has room for that many numbers; otherwise a copy that has, with room to spare. */
export function withCapacity<Numbers extends Int32Array | Float64Array>(numbers: Numbers, needed: number): Numbers {
  if (needed <= numbers.length) return numbers;
  const larger = new (numbers.constructor as new (length: number) => Numbers)(Math.max(needed, 3 * numbers.length));
  larger.set(numbers);
  return larger;
}
