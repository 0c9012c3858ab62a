import { setImmediate } from 'node:timers'
import {
  abortable,
  failureKind,
  isResponseTooLarge,
  letOthersSend,
  memoize,
  RetryBudget,
  serverError,
  staggerFrom,
  type RowKey,
  type ServerErrorBody,
} from '@es-schema/core'
import { aliasFilterOf } from '../../query/fit/alias-filter.js'
import type { ReadCallOptions } from '../../query/read/read-options.js'
import { mgetRequest, type CompiledGet } from '../../query/request/get-request.js'
import type { RawHit } from '../../query/request/search-response.js'
import { fitScope } from '../../query/scope/parse-scope.js'
import type { ModelContext } from '../model-context.js'
import { checkReach } from '../view/view-change.js'
import { getFromSeries } from './get-from-series.js'
import { isInsideFilter, isInsideScope, withFilteredFields } from './is-inside.js'
import { mayBeSwapping } from './send-search.js'

const MAX_BATCH = 1000

/** A row as a real-time get finds it. `_index` is the concrete index. */
export interface StoredDocument extends RawHit {
  readonly _seq_no: number
  readonly _primary_term: number
  readonly _version: number | bigint
  /** The row is outside the call's scope, or does not pass the filter of the alias that was asked. */
  readonly isOutside?: boolean
}

type MgetItem = StoredDocument & { readonly found?: boolean; readonly error?: ServerErrorBody }

interface GetBatch {
  readonly docs: object[]
  readonly response: Promise<BatchResponse>
}

interface BatchResponse {
  readonly items: readonly MgetItem[]
  /** The callers from this position on wait for `turn`: see `staggerFrom`. */
  readonly late?: { readonly from: number; readonly turn: Promise<void> }
}

/** The batches of this tick, by what their calls must agree on, and how many earlier ones are out. */
const batchesOf = memoize<ModelContext, { readonly open: Map<string, GetBatch>; inFlight: number }>(
  () => ({ open: new Map(), inFlight: 0 }),
)

/**
 * The document under a key, in real time. Calls of one tick share an `_mget`. It need not be a
 * row that the caller may see: check with `isRowOf`.
 */
export async function getDocument(
  context: ModelContext,
  { document, scope: ownScope, options }: CompiledGet,
): Promise<StoredDocument | undefined> {
  await context.readable(options.signal)
  const filter = aliasFilterOf(context)
  const scope = ownScope && fitScope(context, ownScope)
  let wanted = filter ? withFilteredFields(document, filter) : document
  if (scope) wanted = withFilteredFields(wanted, scope)
  const get = async (doc: object): Promise<MgetItem | undefined> => {
    const item = await fetchItem(context, doc, options)
    if (!item || item.error) return item
    context.views.isConfirmed = true
    if (context.view.reach) await checkReach(context, [item], 0, options.signal)
    if (!item.found) return item
    const isOutside =
      (scope && !(await isInsideScope(context, scope, item, options))) ||
      (filter && !(await isInsideFilter(context, filter, item, options)))
    return isOutside ? { ...item, isOutside } : item
  }
  // The connection repeats a request that fails whole. This is for an item that fails by itself.
  let retries: RetryBudget | undefined
  for (;;) {
    const item = context.view.series
      ? await getFromSeries(context, wanted, options, get)
      : await get(wanted)
    if (item && !item.error) return item.found ? item : undefined
    retries ??= new RetryBudget({
      retries: context.settings.retries,
      signal: options.signal,
      isRetryable: (error) => mayBeSwapping(context, error) || failureKind(error) !== 'final',
    })
    await retries.waitOrThrow(
      mgetItemError(item?.error ?? { reason: 'The answer lacks this row.' }),
    )
  }
}

/**
 * Whether the document is the row that the key names. The server finds an id under any routing
 * value that leads to the same shard, and whatever a scope or the filter of an alias says.
 */
export function isRowOf(key: RowKey, document: StoredDocument): boolean {
  return !document.isOutside && (key.routing === undefined || document._routing === key.routing)
}

async function fetchItem(context: ModelContext, doc: object, options: ReadCallOptions) {
  if (!context.settings.batch) return (await send(context, [doc], options))[0]
  options.signal?.throwIfAborted()
  const { docs, response } = batchFor(context, options)
  const position = docs.push(doc) - 1
  try {
    const { items, late } = await abortable(response, options.signal)
    if (late && position >= late.from) await late.turn
    return items[position]
  } catch (error) {
    // Rows that are too large together may each be small enough alone.
    if (docs.length === 1 || !isResponseTooLarge(error)) throw error
    return (await send(context, [doc], options))[0]
  }
}

function batchFor(context: ModelContext, { timeout, preference }: ReadCallOptions): GetBatch {
  const { open } = batchesOf(context)
  const kind = `${timeout}:${preference ?? ''}`
  const known = open.get(kind)
  if (known && known.docs.length < MAX_BATCH) return known
  const docs: object[] = []
  const response = new Promise<BatchResponse>((resolve) => {
    setImmediate(() => {
      if (open.get(kind)?.docs === docs) open.delete(kind)
      resolve(sendBatch(context, docs, { timeout, preference }))
    })
  })
  const batch = { docs, response }
  open.set(kind, batch)
  return batch
}

async function sendBatch(
  context: ModelContext,
  docs: readonly object[],
  options: ReadCallOptions,
): Promise<BatchResponse> {
  const batches = batchesOf(context)
  batches.inFlight++
  try {
    const items = await send(context, docs, options)
    const from = batches.inFlight === 1 ? staggerFrom(items.length) : items.length
    return from < items.length ? { items, late: { from, turn: letOthersSend() } } : { items }
  } finally {
    batches.inFlight--
  }
}

async function send(context: ModelContext, docs: readonly object[], options: ReadCallOptions) {
  const request = mgetRequest(context, docs, options)
  return (await context.connection.request<{ docs: MgetItem[] }>(request, options)).docs
}

/** An item of `_mget` has no status of its own. */
function mgetItemError(error: ServerErrorBody): Error {
  const type = error.type ?? ''
  if (type === 'security_exception') return serverError(403, error)
  if (/rejected_execution|circuit_breaking/.test(type)) return serverError(429, error)
  return serverError(/illegal_argument|routing_missing/.test(type) ? 400 : 500, error)
}
