/** How to act on a remark, which depends on where it is read. */

export interface NextSteps {
  readonly margins: string;
  /** `seed` is that of a history which was sampled. */
  unseenRows(seed: number | undefined): string;
}

export const WITH_FLAGS: NextSteps = {
  margins: "use --prefer margins",
  unseenRows: (seed) =>
    `run iropc compare; or save the plan with -o plan.json, and run iropc evaluate with --fix plan.json ${seed === undefined ? "--history and their file" : `--seed ${seed + 1}`}`,
};

export const WITH_CONTROLS: NextSteps = {
  margins: "tick the box for wider margins",
  unseenRows: () => 'choose "Compare on unseen data"',
};
