/** The first chunks, up to about `length`, and the whole stream with those chunks put back. */
export async function peek<Chunk extends { readonly length: number }>(
  chunks: AsyncGenerator<Chunk>,
  length: number,
): Promise<{ head: Chunk[]; all: AsyncGenerator<Chunk> }> {
  const head: Chunk[] = []
  for (let seen = 0; seen < length;) {
    const next = await chunks.next()
    if (next.done) break
    head.push(next.value)
    seen += next.value.length
  }
  async function* all(): AsyncGenerator<Chunk> {
    yield* head
    yield* chunks
  }
  return { head, all: all() }
}
