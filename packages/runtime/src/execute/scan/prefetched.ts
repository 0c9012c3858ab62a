import { setImmediate } from 'node:timers/promises'

/** The batches of several readers in turn. Each fetches its next batch while the caller works. */
export async function* prefetched<Reader extends { readonly isDone: boolean }, Batch>(
  readers: readonly Reader[],
  next: (reader: Reader) => Promise<Batch>,
): AsyncGenerator<Batch, void, undefined> {
  function start(reader: Reader) {
    const batch = next(reader)
    // Its failure counts only if the caller comes back for it.
    batch.catch(() => undefined)
    return { reader, batch }
  }

  const waiting = readers.map(start)
  for (let turn = waiting.shift(); turn; turn = waiting.shift()) {
    const batch = await turn.batch
    if (!turn.reader.isDone) {
      waiting.push(start(turn.reader))
      // A caller that never waits for I/O would keep the request from leaving.
      await setImmediate()
    }
    yield batch
  }
}
