import { backOff, type EsRequest } from '@es-schema/core'
import type { Hit } from '../../query/request/search-response.js'
import { removesByStoredForm, withStoredForms } from '../../query/update/removed-values.js'
import type { Query } from '../../query/where/index.js'
import type { ChangeMany } from '../../query/write/change-many.js'
import { MatchedRowAction, type MatchCheck } from '../actions/matched-row-action.js'
import { LEFT_BEHIND } from '../bulk/bulk-action.js'
import { DEFAULT_LIMITS } from '../bulk/bulk-queue.js'
import { openDestination } from '../bulk/destination.js'
import { appendOnly, contended } from '../bulk/row-errors.js'
import type { ModelContext } from '../model-context.js'
import { modeOfEachRequest, refreshAfter } from '../refresh/refresh-after.js'
import { scanHits, scanRequest, type Scan } from '../scan/scan-hits.js'
import { BulkRun } from './bulk-run.js'

/** Further looks at rows that others keep changing; with back-off, they take about ten seconds. */
const MAX_LOOKS = 12
const IDS_PER_SEARCH = 10_000

/** A row that was passed over, under its id and routing. */
type Missed = Map<string, { readonly id: string; readonly position: number }>

/**
 * `updateMany` and `deleteMany`. One scan finds the rows, and each is written only if it still
 * matches. Those that changed meanwhile are searched for again, by id, so none is written twice.
 */
export async function changeMany(
  context: ModelContext,
  job: ChangeMany,
): Promise<{ count: number }> {
  const { call, refresh } = job.options
  const destination = { context, call, refresh: modeOfEachRequest(context, refresh) }
  if ((await openDestination(destination)) === 'dataStream') throw appendOnly(context)
  // Rows that other clients wrote a moment ago must not escape.
  if (refresh === 'auto') context.freshness.noteWrite(context.index)

  const run = new BulkRun(destination)
  const done = new Sweep(context, job, run)
    .start()
    .catch((error) => run.halt(error))
    .then(() => run.drain())
  const withdraw = context.onDisconnect(() => done)
  await done
  withdraw()
  await refreshAfter(context, refresh, call)
  return run.result('The call stopped early, so more rows may match:')
}

export function inspectChangeMany(context: ModelContext, job: ChangeMany): EsRequest {
  return scanRequest(context, scanFor(context, job, job.where.query, firstProof(job)), {})
}

class Sweep {
  #missed: Missed = new Map()
  #found = 0
  /** A scan goes on in an old index that is kept, where no delete can succeed any more. */
  readonly #replaced = new Set<string>()

  constructor(
    private readonly context: ModelContext,
    private readonly job: ChangeMany,
    private readonly run: BulkRun,
  ) {}

  async start(): Promise<void> {
    const { context, job, run } = this
    await this.#pass(job.where.query, firstProof(job))
    await run.drain()
    for (let look = 0; look < MAX_LOOKS && this.#missed.size > 0 && !run.stop; look++) {
      if (look > 0) await backOff(look - 1, job.options.call.signal)
      await this.#lookAgain()
    }
    for (const { id, position } of this.#missed.values())
      run.tally.fail(position, id, undefined, run.stop?.error ?? contended(context, id))
  }

  /** A row that is written all the time is never unwritten for long, so values are compared now. */
  async #lookAgain(): Promise<void> {
    const { context, job } = this
    const wanted = this.#missed
    const ids = [...new Set([...wanted.values()].map(({ id }) => id))]
    this.#missed = new Map()
    context.freshness.noteWrite(context.index)
    for (let position = 0; position < ids.length; position += IDS_PER_SEARCH) {
      const byId = { ids: { values: ids.slice(position, position + IDS_PER_SEARCH) } }
      const query = { bool: { filter: [job.where.query, byId] } }
      await this.#pass(query, job.fields ?? 'unwritten', wanted)
    }
    await this.run.drain()
  }

  async #pass(query: Query, proof: MatchCheck, wanted?: Missed): Promise<void> {
    const { context, job, run } = this
    const scan = scanFor(context, job, query, proof)
    this.#replaced.clear()
    for await (const hits of scanHits(context, scan, job.options.call)) {
      if (run.stop) return
      for (const hit of hits) {
        const position = wanted ? wanted.get(keyOf(hit))?.position : this.#found++
        if (position !== undefined) this.#write(hit, position, proof)
      }
      await run.room()
    }
  }

  #write(hit: Hit, position: number, proof: MatchCheck): void {
    const { context, job, run } = this
    const changes =
      job.changes && hit._source
        ? withStoredForms(context.model, job.changes, hit._source)
        : job.changes
    const id = hit._id
    const miss = () => void this.#missed.set(keyOf(hit), { id, position })
    if (this.#replaced.has(hit._index)) return miss()
    run.queue.add(new MatchedRowAction(context, hit, changes, proof), {
      resolve: (outcome) => {
        if (outcome === LEFT_BEHIND) this.#replaced.add(hit._index)
        if (outcome.written) run.tally.count++
        else miss()
      },
      reject: (error) => run.tally.fail(position, id, undefined, error),
    })
  }
}

function firstProof({ where }: ChangeMany): MatchCheck {
  return where.matchesAll ? [] : 'unwritten'
}

function scanFor({ model }: ModelContext, job: ChangeMany, query: Query, proof: MatchCheck): Scan {
  const readsSource =
    (proof !== 'unwritten' && proof.length > 0) || removesByStoredForm(model, job.changes ?? [])
  const marks = proof === 'unwritten' && { version: true, seq_no_primary_term: true }
  return { query, hitBody: { _source: readsSource, ...marks }, batchSize: DEFAULT_LIMITS.maxRows }
}

function keyOf({ _id, _routing }: Hit): string {
  return JSON.stringify([_id, _routing])
}
