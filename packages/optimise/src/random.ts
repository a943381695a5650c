import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** Uniform numbers in [0, 1). Each `stream` of one seed is independent of the others. */
export function seededRandom(seed = 0, stream = 0): () => number {
  const generator = xoroshiro128plus(Math.imul(seed + 1, 0x9e3779b1));
  for (let jumps = 0; jumps <= stream; jumps += 1) generator.jump();
  return () => uniformFloat64(generator);
}
