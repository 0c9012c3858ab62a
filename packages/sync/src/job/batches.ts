export function batchesOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, position) =>
    items.slice(position * size, (position + 1) * size),
  )
}

/**
 * Like `Promise.all`, but it rejects only once all have settled, so that no request is still in
 * flight when the caller starts to clean up.
 */
export async function awaitAll<Result>(works: readonly Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(works)
  return Promise.all(works)
}

/** Runs `work` on eight items at a time, and returns the results in the order of `items`. */
export async function mapInBatches<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  for (const batch of batchesOf(items, 8)) results.push(...(await awaitAll(batch.map(work))))
  return results
}
