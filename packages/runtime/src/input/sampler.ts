/** The sampler alone, so that binding a model can load it on demand without the solvers. */

export { sampleHistory } from "@irop/robust";
