/** How many calls a command has under way at once. Each may be a request to a service. */
export const CONCURRENT_CALLS = 16;

/** `Promise.all` over `items`, `CONCURRENT_CALLS` at a time. */
export async function inBatches<T, R>(
  items: readonly T[],
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  for (let i = 0; i < items.length; i += CONCURRENT_CALLS) {
    results.push(...(await Promise.all(items.slice(i, i + CONCURRENT_CALLS).map(work))));
  }
  return results;
}
