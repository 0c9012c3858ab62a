import type { Key } from '../plan/feed-plan.js'
import type { Batch } from '../read/document-reader.js'
import type { Reach } from '../read/queries.js'
import { TURN_MS, type Leading } from './leading.js'

/** Copies the next pages of documents, for one turn. */
export async function copyPages(
  { writer }: Leading,
  start: Key | undefined,
  reach?: Reach,
): Promise<{ after: Key | undefined; count: number; isDone: boolean }> {
  const end = performance.now() + TURN_MS
  const copied = { after: start, count: 0, isDone: false }
  async function* pages(): AsyncGenerator<Batch> {
    do {
      const { documents, isLast } = await writer.reader.page(copied.after, reach)
      copied.after = documents.at(-1)?.key ?? copied.after
      copied.count += documents.length
      copied.isDone = isLast
      yield { documents, asked: [] }
    } while (!copied.isDone && performance.now() < end)
  }
  await writer.writeBatches(pages())
  return copied
}

/** One step of the oldest scan. */
export async function advanceScan(leading: Leading): Promise<void> {
  const { scans } = leading.progress
  const [scan] = scans
  if (!scan) return
  const path = leading.plan.watches[scan.watch]?.path ?? []
  const { after, isDone } = await copyPages(leading, scan.after, { path, keys: scan.keys })
  scan.after = after
  if (isDone) scans.shift()
}
