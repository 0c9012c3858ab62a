import { formatCount } from '@es-schema/schema'
import { FeedError } from '../feed-error.js'
import type { FeedPlan, Key } from '../plan/feed-plan.js'
import type { Database } from '../postgres/database.js'
import { DocumentReader } from '../read/document-reader.js'
import { pageQuery } from '../read/queries.js'
import type { TargetIndex } from './target-index.js'

/** So few documents without a row are taken for leftovers, whatever their share. */
const FEW = 20
const KEYS_AT_ONCE = 10_000

/**
 * A first load deletes the documents that have no row. If that is most of them, the index is more
 * likely the only copy of other data, or the address is that of another database.
 */
export async function expectReplaceable(
  database: Database,
  plan: FeedPlan,
  target: TargetIndex,
): Promise<void> {
  const unmatched = new Set<string>()
  for await (const documents of target.scan()) {
    for (const { id } of documents) unmatched.add(id)
    break
  }
  const sampled = unmatched.size
  const isFine = () => unmatched.size <= Math.max(FEW, sampled / 2)
  const reader = new DocumentReader(database, plan, () => undefined)
  const keysOnly = { ...plan, root: { ...plan.root, selected: plan.key } }
  for (let after: Key | undefined; !isFine();) {
    const { text, values } = pageQuery(keysOnly, { after, limit: KEYS_AT_ONCE })
    const keys = (await database.textRows(text, values)) as Key[]
    for (const key of keys) unmatched.delete(reader.addressOf(key)?.id ?? '')
    after = keys.at(-1)
    if (!after) break
  }
  if (isFine()) return
  const [example] = unmatched
  const message = `${plan.model.name}: the first load would delete most documents of "${target.name}". Of ${formatCount(sampled)} that were checked, ${formatCount(unmatched.size)} have no row in ${plan.root.table.label} at ${database.place}, such as ${JSON.stringify(example)}. If that is meant, pass --accept-data-loss.`
  throw new FeedError('REFUSED', message)
}
