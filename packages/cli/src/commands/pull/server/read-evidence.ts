import { indexPath, type Connection, type SendOptions } from '@es-schema/core'
import { isEsError, type EsError } from '@es-schema/runtime'
import { formatCount } from '../../../terminal/format-amount.js'
import { fieldsEqualTo } from '../infer/infer-keys.js'
import type { Evidence, EvidenceRow } from '../infer/pulled-index.js'
import type { Questions } from '../infer/questions.js'
import { WITNESS_SCRIPTS } from './witness-script.js'

/** An index with no more rows than this is simply read. */
const FIRST_ROWS = 200
const SAMPLE_ROWS = 10_000
/** After its deadline the script still has to pass over the remaining rows, and to answer. */
const GRACE = 120_000
const RISK = 'A row that was not inspected may hold a list or a fraction where the schema has none.'

interface Hits {
  readonly hits: { readonly total: { readonly value: number }; readonly hits: EvidenceRow[] }
}

interface Witnesses extends Hits {
  readonly aggregations: {
    readonly witnesses: { readonly value: Omit<Evidence, 'total'> }
    readonly malformed?: { readonly buckets: readonly { readonly rows: Hits }[] }
  }
}

type Search = <Answer>(body: object, options?: SendOptions) => Promise<Answer>

/** Learns from the rows of an index what its mapping does not say. `timeLimit` is in seconds. */
export async function readEvidence(
  connection: Connection,
  index: string,
  questions: Questions,
  timeLimit: number,
): Promise<Evidence> {
  const query = { allow_partial_search_results: false, request_cache: false }
  const search: Search = (body, options) =>
    connection.request(
      {
        method: 'POST',
        path: indexPath(index, '_search'),
        query,
        body: { track_total_hits: true, ...body },
      },
      options,
    )
  const readRows = async (size: number, query?: object): Promise<Evidence> => {
    const { hits } = await search<Hits>({ size: Math.min(size, questions.window), query })
    return {
      rows: hits.hits,
      computedLists: [],
      total: hits.total.value,
      inspected: hits.hits.length,
    }
  }

  let first: Evidence
  try {
    await connection.send(
      { method: 'POST', path: indexPath(index, '_refresh') },
      { allow: [400, 403] },
    )
    first = await readRows(FIRST_ROWS)
  } catch (error) {
    const gap = `The rows of "${index}" cannot be read, so no field is known to be a list. ${refusal(error).message}`
    return { rows: [], computedLists: [], total: 0, inspected: 0, gap }
  }
  const isComplete =
    first.inspected === first.total && (first.total === 0 || questions.computed.length === 0)
  if (isComplete || !questions.hasSource) return first

  try {
    const all = await readWitnesses(search, first, questions, timeLimit * 1000)
    return withGap(
      all,
      index,
      `in ${formatCount(timeLimit, 'second')}. Give it longer with --time-limit.`,
    )
  } catch (error) {
    const { message } = refusal(error)
    const sample = await readRows(SAMPLE_ROWS, {
      function_score: { random_score: { seed: 1, field: '_seq_no' } },
    })
    return withGap(
      sample,
      index,
      `as a sample, since the server would not run a script over all (${message}).`,
    )
  }
}

async function readWitnesses(
  search: Search,
  first: Evidence,
  questions: Questions,
  limit: number,
): Promise<Evidence> {
  const params = {
    details: Object.fromEntries(questions.details),
    required: Object.fromEntries(questions.required),
    ids: fieldsEqualTo('_id', questions.keyCandidates, first.rows),
    routings: fieldsEqualTo('_routing', questions.keyCandidates, first.rows),
    computed: questions.computed,
    deadline: Date.now() + limit,
  }
  // An impossible date, let in by `ignore_malformed`, is spelled like any other.
  const filters = questions.dates.map((path) => ({ term: { _ignored: path } }))
  const malformed = { filters: { filters }, aggs: { rows: { top_hits: { size: 3 } } } }
  const aggs = {
    witnesses: { scripted_metric: { ...WITNESS_SCRIPTS, params } },
    ...(filters.length > 0 && { malformed }),
  }
  const { hits, aggregations } = await search<Witnesses>(
    { size: 0, aggs },
    { timeout: limit + GRACE, retry: 'unsent' },
  )
  const found = aggregations.witnesses.value
  const ignored = (aggregations.malformed?.buckets ?? []).flatMap(({ rows }) => rows.hits.hits)
  return { ...found, total: hits.total.value, rows: [...first.rows, ...found.rows, ...ignored] }
}

function withGap(evidence: Evidence, index: string, how: string): Evidence {
  const { inspected, total } = evidence
  if (inspected >= total) return evidence
  const gap = `Only ${formatCount(inspected)} of the ${formatCount(total, 'row')} of "${index}" were inspected, ${how} ${RISK}`
  return { ...evidence, gap }
}

/** A server that answers "no" leaves a way on. One that does not answer fails the command. */
function refusal(error: unknown): EsError {
  if (isEsError(error, 'SERVER') || isEsError(error, 'AUTH') || isEsError(error, 'UNSUPPORTED'))
    return error
  throw error
}
