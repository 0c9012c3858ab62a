import {
  indexPath,
  isEsError,
  type Connection,
  type EsError,
  type SendOptions,
} from '@es-schema/core'
import { fieldsEqualTo } from '../infer/infer-keys.js'
import type { RowSample, SampleGapReason, SampleRow } from '../pulled-index.js'
import { SAMPLE_SCRIPTS } from './sample-scripts.js'
import type { SamplingPlan } from './sampling-plan.js'

/** How many rows are read first. If the index has no more, no script is needed. */
const FIRST_ROWS = 200
const RANDOM_SAMPLE_ROWS = 10_000
/**
 * Added to the request's timeout: after its deadline the script must still skip the remaining rows,
 * and send its result.
 */
const GRACE_MS = 120_000

interface RowsResponse {
  readonly hits: { readonly total: { readonly value: number }; readonly hits: SampleRow[] }
}

interface ScriptedSampleResponse extends RowsResponse {
  readonly aggregations: {
    /** The result of `SAMPLE_SCRIPTS`. */
    readonly witnesses: { readonly value: Omit<RowSample, 'total'> }
    readonly malformed?: { readonly buckets: readonly { readonly rows: RowsResponse }[] }
  }
}

type SendSearch = <Body>(body: object, options?: SendOptions) => Promise<Body>

/** Learns from the rows of an index what its mapping does not say. `timeLimit` is in seconds. */
export async function readSample(
  connection: Connection,
  index: string,
  plan: SamplingPlan,
  timeLimit: number,
): Promise<RowSample> {
  const query = {
    allow_partial_search_results: false,
    request_cache: false,
    preference: plan.preference,
  }
  const search: SendSearch = (body, options) =>
    connection.request(
      {
        method: 'POST',
        path: indexPath(index, '_search'),
        query,
        body: { track_total_hits: true, ...body },
      },
      options,
    )
  const readRows = async (size: number, query?: object): Promise<RowSample> => {
    const { hits } = await search<RowsResponse>({
      size: Math.min(size, plan.maxResultWindow),
      query,
    })
    return {
      rows: hits.hits,
      computedLists: [],
      total: hits.total.value,
      inspected: hits.hits.length,
    }
  }

  let first: RowSample
  try {
    await connection.send(
      { method: 'POST', path: indexPath(index, '_refresh') },
      { allow: [400, 403] },
    )
    first = await readRows(FIRST_ROWS)
  } catch (error) {
    const counts = { total: 0, inspected: 0 }
    const gap = { index, ...counts, reason: 'unreadable', cause: expectRefusal(error) } as const
    return { rows: [], computedLists: [], ...counts, gap }
  }
  const isComplete =
    first.inspected === first.total && (first.total === 0 || plan.computed.length === 0)
  if (isComplete || !plan.hasSource) return first

  try {
    const all = await readScriptedSample(search, first, plan, timeLimit * 1000)
    return withGap(all, index, { reason: 'timeLimit' })
  } catch (error) {
    const cause = expectRefusal(error)
    const sample = await readRows(RANDOM_SAMPLE_ROWS, {
      function_score: { random_score: { seed: 1, field: '_seq_no' } },
    })
    return withGap(sample, index, { reason: 'scriptRefused', cause })
  }
}

async function readScriptedSample(
  search: SendSearch,
  first: RowSample,
  plan: SamplingPlan,
  limitMs: number,
): Promise<RowSample> {
  const params = {
    details: Object.fromEntries(plan.details),
    required: Object.fromEntries(plan.required),
    ids: fieldsEqualTo('_id', plan.keyCandidates, first.rows),
    routings: fieldsEqualTo('_routing', plan.keyCandidates, first.rows),
    computed: plan.computed,
    deadline: Date.now() + limitMs,
  }
  // An impossible date that `ignore_malformed` let in looks to the script like any other date, so
  // such rows are found through `_ignored`.
  const filters = plan.dates.map((path) => ({ term: { _ignored: path } }))
  const malformed = { filters: { filters }, aggs: { rows: { top_hits: { size: 3 } } } }
  const aggs = {
    witnesses: { scripted_metric: { ...SAMPLE_SCRIPTS, params } },
    ...(filters.length > 0 && { malformed }),
  }
  const { hits, aggregations } = await search<ScriptedSampleResponse>(
    { size: 0, aggs },
    { timeout: limitMs + GRACE_MS, retry: 'unsent' },
  )
  const found = aggregations.witnesses.value
  const ignored = (aggregations.malformed?.buckets ?? []).flatMap(({ rows }) => rows.hits.hits)
  return { ...found, total: hits.total.value, rows: [...first.rows, ...found.rows, ...ignored] }
}

function withGap(sample: RowSample, index: string, reason: SampleGapReason): RowSample {
  const { inspected, total } = sample
  if (inspected >= total) return sample
  return { ...sample, gap: { index, inspected, total, ...reason } }
}

/**
 * Returns the error if the server refused the request, since the pull can go on with less. Any
 * other failure, such as a lost connection, is thrown.
 */
function expectRefusal(error: unknown): EsError {
  if (isEsError(error, 'SERVER') || isEsError(error, 'AUTH') || isEsError(error, 'UNSUPPORTED'))
    return error
  throw error
}
