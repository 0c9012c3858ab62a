import { setImmediate } from 'node:timers'
import {
  abortable,
  backOff,
  failureKind,
  indexPath,
  letOthersSend,
  memoize,
  serverError,
  staggerFrom,
  type EsRequest,
  type RowKey,
  type Selection,
  type ServerErrorBody,
} from '@es-schema/core'
import type { ReadOptions } from '../../query/read/read-options.js'
import type { Hit } from '../../query/request/search-response.js'
import type { ModelContext } from '../model-context.js'
import { isWorthRepeating } from './send-search.js'

const MAX_BATCH = 1000

/** A row as a real-time get finds it. `_index` is the concrete index. */
export interface StoredDocument extends Hit {
  readonly _seq_no: number
  readonly _primary_term: number
  readonly _version: number | bigint
}

type MgetItem = StoredDocument & { readonly found?: boolean; readonly error?: ServerErrorBody }

interface Batch {
  readonly docs: object[]
  readonly answer: Promise<BatchAnswer>
}

interface BatchAnswer {
  readonly items: readonly MgetItem[]
  /** The callers from this position on wait for `turn`: see `staggerFrom`. */
  readonly late?: { readonly from: number; readonly turn: Promise<void> }
}

/** The batches of this tick, by what their calls must agree on, and how many earlier ones are out. */
const batchesOf = memoize<ModelContext, { readonly open: Map<string, Batch>; inFlight: number }>(
  () => ({ open: new Map(), inFlight: 0 }),
)

/**
 * The document under a key, in real time. Calls of one tick share an `_mget`. It may have another
 * routing value than the key: see `hasRoutingOf`.
 */
export async function getDocument(
  context: ModelContext,
  key: RowKey,
  source: Selection['source'],
  call: ReadOptions,
): Promise<StoredDocument | undefined> {
  await context.ready(call.signal)
  const doc = docOf(key, source)
  for (let attempt = 0; ; attempt++) {
    const item = await fetchItem(context, doc, call)
    if (item && !item.error) return item.found ? item : undefined
    const error = itemError(item?.error ?? { reason: 'The answer lacks this row.' })
    const mayPass = isWorthRepeating(context, error) || failureKind(error) !== 'final'
    if (attempt >= context.settings.retries || !mayPass) throw error
    await backOff(attempt, call.signal)
  }
}

/** The server finds an id under any routing value that leads to the same shard. */
export function hasRoutingOf(key: RowKey, document: Hit): boolean {
  return key.routing === undefined || document._routing === key.routing
}

export function getRequest(
  context: ModelContext,
  key: RowKey,
  source: Selection['source'],
  call: ReadOptions,
): EsRequest {
  return mgetRequest(context, [docOf(key, source)], call)
}

async function fetchItem(context: ModelContext, doc: object, call: ReadOptions) {
  if (!context.settings.batch) return (await send(context, [doc], call))[0]
  call.signal?.throwIfAborted()
  const { docs, answer } = batchFor(context, call)
  const position = docs.push(doc) - 1
  const { items, late } = await abortable(answer, call.signal)
  if (late && position >= late.from) await late.turn
  return items[position]
}

function batchFor(context: ModelContext, { timeout, preference }: ReadOptions): Batch {
  const { open } = batchesOf(context)
  const kind = `${timeout}:${preference ?? ''}`
  const known = open.get(kind)
  if (known && known.docs.length < MAX_BATCH) return known
  const docs: object[] = []
  const response = new Promise<BatchAnswer>((resolve) => {
    setImmediate(() => {
      if (open.get(kind)?.docs === docs) open.delete(kind)
      resolve(sendBatch(context, docs, { timeout, preference }))
    })
  })
  const batch = { docs, answer: response }
  open.set(kind, batch)
  return batch
}

async function sendBatch(
  context: ModelContext,
  docs: readonly object[],
  call: ReadOptions,
): Promise<BatchAnswer> {
  const batches = batchesOf(context)
  batches.inFlight++
  try {
    const items = await send(context, docs, call)
    const from = batches.inFlight === 1 ? staggerFrom(items.length) : items.length
    return from < items.length ? { items, late: { from, turn: letOthersSend() } } : { items }
  } finally {
    batches.inFlight--
  }
}

async function send(context: ModelContext, docs: readonly object[], call: ReadOptions) {
  const request = mgetRequest(context, docs, call)
  return (await context.connection.request<{ docs: MgetItem[] }>(request, call)).docs
}

function mgetRequest(
  { index }: ModelContext,
  docs: readonly object[],
  { preference }: ReadOptions,
): EsRequest {
  const query = preference === undefined ? {} : { preference }
  return { method: 'POST', path: indexPath(index, '_mget'), query, body: { docs } }
}

function docOf({ id, routing }: RowKey, source: Selection['source']): object {
  if (routing === undefined && source === undefined) return { _id: id }
  return {
    _id: id,
    ...(routing !== undefined && { routing }),
    ...(source !== undefined && { _source: source }),
  }
}

/** An item of `_mget` has no status of its own. */
function itemError(error: ServerErrorBody): Error {
  const type = error.type ?? ''
  if (type === 'security_exception') return serverError(403, error)
  if (/rejected_execution|circuit_breaking/.test(type)) return serverError(429, error)
  return serverError(/illegal_argument|routing_missing/.test(type) ? 400 : 500, error)
}
