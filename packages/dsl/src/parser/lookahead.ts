import { type ILookaheadStrategy, LLkLookaheadStrategy } from "chevrotain";

function onFirstCall<Args extends unknown[], Outcome>(
  build: () => (...args: Args) => Outcome,
): (...args: Args) => Outcome {
  let built: ((...args: Args) => Outcome) | undefined;
  return function (this: unknown, ...args) {
    built ??= build();
    return built.apply(this, args);
  };
}

/** Works out each decision of a grammar when it is first met. A short model, or a flag, meets few of them. */
export class LazyLookahead extends LLkLookaheadStrategy {
  override buildLookaheadForAlternation(options: Parameters<ILookaheadStrategy["buildLookaheadForAlternation"]>[0]) {
    return onFirstCall(() => super.buildLookaheadForAlternation(options));
  }

  override buildLookaheadForOptional(options: Parameters<ILookaheadStrategy["buildLookaheadForOptional"]>[0]) {
    return onFirstCall(() => super.buildLookaheadForOptional(options));
  }
}
