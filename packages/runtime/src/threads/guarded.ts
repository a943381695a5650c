/** A progress callback that throws, or whose promise rejects, is called no more. The work goes on, and a warning tells of it. */
export function guarded<Event>(onProgress: (event: Event) => unknown): {
  call(event: Event): Promise<void>;
  readonly warnings: readonly string[];
} {
  const warnings: string[] = [];
  const call = async (event: Event): Promise<void> => {
    try {
      if (warnings.length === 0) await onProgress(event);
    } catch (error) {
      const cause = typeof error === "string" ? error : ((error as Error | undefined)?.message ?? "it gave no message");
      warnings[0] ??= `onProgress threw, and was not called again: ${cause}`;
    }
  };
  return { call, warnings };
}
