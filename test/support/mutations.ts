import fc from "fast-check";

/** The text with a few of its words dropped, or swapped for others of its own; and perhaps cut short. */
export function mutated(text, word) {
  const words = [...text.matchAll(word)];
  const place = fc.nat(words.length - 1);
  const spares = [...words.map(([own]) => own), "", "", "-1", "1e9", "1e999", "'", "/*"];
  const edits = fc.array(fc.tuple(fc.noBias(place), fc.noBias(fc.constantFrom(...spares))), {
    minLength: 1,
    maxLength: 3,
  });
  return fc.tuple(edits, fc.option(place, { freq: 2 }), fc.nat(9)).map(([changes, end, chance]) => {
    const changed = new Map(changes.map(([at, spare]) => [words[at].index, spare]));
    const whole = text.replace(word, (own, at) => changed.get(at) ?? own);
    return end !== null && chance === 0 ? whole.slice(0, words[end].index + 1) : whole;
  });
}
