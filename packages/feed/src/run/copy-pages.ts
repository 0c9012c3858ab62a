import type { Key } from '../plan/feed-plan.js'
import type { Reach } from '../read/queries.js'
import type { Sent } from './document-writer.js'
import type { Leading } from './leading.js'

/** One step of a load. Changes wait for it, so it is short. */
const MAX_PAGES = 10
const MAX_MS = 500
const IN_FLIGHT = 3

/** Copies the next few pages of documents. It reads one while the index takes those before it. */
export async function copyPages(
  { subscription, writer }: Leading,
  start: Key | undefined,
  reach?: Reach,
): Promise<{ after: Key | undefined; count: number; isDone: boolean }> {
  const version = await subscription.nextVersion()
  const end = performance.now() + MAX_MS
  const sending: Promise<Sent>[] = []
  let [after, count, isDone] = [start, 0, false]
  try {
    while (!isDone && sending.length < MAX_PAGES && (count === 0 || performance.now() < end)) {
      if (sending.length >= IN_FLIGHT) await sending.at(-IN_FLIGHT)
      const { documents, isLast } = await writer.reader.page(after, reach)
      const sent = writer.send(documents, [], version)
      sent.catch(() => undefined)
      sending.push(sent)
      after = documents.at(-1)?.key ?? after
      count += documents.length
      isDone = isLast
    }
  } finally {
    await Promise.allSettled(sending)
  }
  for (const sent of sending) await writer.settle(await sent)
  return { after, count, isDone }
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
