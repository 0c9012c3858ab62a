import { backOff } from '@es-schema/core'
import { unnumbered } from '@es-schema/schema'
import type { CompiledScan } from '../../query/request/scan-request.js'
import type { RawHit } from '../../query/request/search-response.js'
import { withStoredForms } from '../../query/update/removed-values.js'
import { compileMatchScan, type ChangeManyOperation } from '../../query/write/change-many.js'
import { firstCheck, laterCheck, type MatchCheck } from '../../query/write/match-check.js'
import { refreshOfEachRequest } from '../../query/write/write-options.js'
import { MatchedRowAction } from '../actions/matched-row-action.js'
import { INDEX_REPLACED } from '../bulk/bulk-action.js'
import { openDestination } from '../bulk/destination.js'
import { appendOnly, contended } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { refreshAfter } from '../refresh/refresh-after.js'
import { scanHits } from '../scan/scan-hits.js'
import type { PrepareAgain, PreparedCall } from '../view/prepared-call.js'
import { BulkRun } from './bulk-run.js'

/** Further passes over rows that others keep changing; with back-off, they take about ten seconds. */
const MAX_PASSES = 12
const IDS_PER_SEARCH = 10_000

type Call = PreparedCall<ChangeManyOperation, CompiledScan>

/** The rows that failed their check, under their id and routing. */
type SkippedRows = Map<string, { readonly id: string; readonly position: number }>

/**
 * `updateMany` and `deleteMany`. One scan finds the rows, and each is written only if it still
 * matches. Those that changed meanwhile are searched for again, by id, so none is written twice.
 */
export async function executeChangeMany(
  context: ModelContext,
  compiled: CompiledScan,
  operation: ChangeManyOperation,
  again: PrepareAgain<ChangeManyOperation, CompiledScan>,
): Promise<{ count: number }> {
  const { call, refresh } = operation.options
  const destination = {
    context: context.own(),
    call,
    refresh: refreshOfEachRequest(context, refresh),
  }
  if ((await openDestination(destination)) === 'dataStream') throw appendOnly(context)
  // Rows that other clients wrote a moment ago must not escape.
  if (refresh === 'auto') context.refreshTracker.noteWrite(context.index)
  const run = new BulkRun(destination)
  const done = new MatchedRowWriter({ context, compiled, operation }, again, run)
    .writeAll()
    .catch((error) => run.halt(error))
    .then(() => run.drain())
  const withdraw = context.onDisconnect(() => done)
  await done
  withdraw()
  await refreshAfter(context, operation.options)
  return run.result('The call stopped early, so more rows may match:')
}

class MatchedRowWriter {
  #skipped: SkippedRows = new Map()
  #found = 0
  /** Indexes that a rebuild has replaced. A scan can go on in one, but no delete succeeds there. */
  readonly #replaced = new Set<string>()

  constructor(
    /** The call as it was last prepared. It is prepared anew when the index's definition changes. */
    private call: Call,
    private readonly again: PrepareAgain<ChangeManyOperation, CompiledScan>,
    private readonly run: BulkRun,
  ) {}

  async writeAll(): Promise<void> {
    const { run } = this
    const { signal } = this.call.operation.options.call
    await this.#writeHits(
      (call) => call,
      ({ context, operation }) => firstCheck(context, operation.where),
    )
    await run.drain()
    for (let pass = 0; pass < MAX_PASSES && this.#skipped.size > 0 && !run.stop; pass++) {
      if (pass > 0) await backOff(pass - 1, signal)
      await this.#writeSkipped()
    }
    for (const { id, position } of this.#skipped.values())
      run.counter.fail(position, id, undefined, run.stop?.error ?? contended(this.call.context, id))
  }

  async #writeSkipped(): Promise<void> {
    const wanted = this.#skipped
    const ids = [...new Set([...wanted.values()].map(({ id }) => id))]
    const checkOf = ({ context, operation }: Call) => laterCheck(context, operation.where)
    this.#skipped = new Map()
    for (let start = 0; start < ids.length; start += IDS_PER_SEARCH) {
      const byId = { ids: { values: ids.slice(start, start + IDS_PER_SEARCH) } }
      const narrow = (call: Call): Call => {
        const { context, operation, compiled } = call
        const query = { bool: { filter: [compiled.query, byId] } }
        if (start === 0) context.refreshTracker.noteWrite(context.index)
        return { ...call, compiled: compileMatchScan(context, operation, query, checkOf(call)) }
      }
      await this.#writeHits(narrow, checkOf, wanted)
    }
    await this.run.drain()
  }

  /** `narrow` makes this pass's scan from the call's own. */
  async #writeHits(
    narrow: (call: Call) => Call,
    checkOf: (call: Call) => MatchCheck,
    wanted?: SkippedRows,
  ): Promise<void> {
    this.#replaced.clear()
    const again = async (error: unknown) => narrow((this.call = await this.again(error)))
    for await (const batch of scanHits(narrow(this.call), again)) {
      if (this.run.stop) return
      const check = checkOf(batch)
      for (const hit of batch.hits) {
        const position = wanted ? wanted.get(keyOf(batch.context, hit))?.position : this.#found++
        if (position !== undefined) this.#write(batch, hit, position, check)
      }
      await this.run.waitForRoom()
    }
  }

  #write({ context, operation }: Call, hit: RawHit, position: number, check: MatchCheck): void {
    const { run } = this
    const updates =
      operation.updates && hit._source
        ? withStoredForms(context.model, operation.updates, hit._source)
        : operation.updates
    const id = hit._id
    const skip = () => void this.#skipped.set(keyOf(context, hit), { id, position })
    if (this.#replaced.has(hit._index)) return skip()
    run.queue.add(new MatchedRowAction(context, hit, updates, check), {
      resolve: (outcome) => {
        if (outcome === INDEX_REPLACED) this.#replaced.add(hit._index)
        if (outcome.written) run.counter.count++
        else skip()
      },
      reject: (error) => run.counter.fail(position, id, undefined, error),
    })
  }
}

/** Within a series an id can repeat in another index. Elsewhere a rebuild may change the index's name. */
function keyOf({ view }: ModelContext, { _index, _id, _routing }: RawHit): string {
  return JSON.stringify([_id, _routing, view.series && unnumbered(_index)])
}
