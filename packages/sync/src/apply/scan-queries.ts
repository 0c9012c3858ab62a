import { isEsError } from '@es-schema/core'
import type { MatchingRows } from '../plan/decide.js'
import type { Risk } from '../plan/detected-change.js'
import { carryQuery, type CarriedQuery } from '../plan/diff-queries.js'
import type { SchemaDiff } from '../plan/diff-schema.js'
import { readStoredQueries, type QueryRow } from '../requests/stored-queries.js'
import { maxResultWindow } from '../state/live-index.js'
import type { Findings, Scan } from './read-findings.js'

const PAGE_ROWS = 1000
/** More than for other findings, since each of these queries needs a person's decision. */
const NAMED_ROWS = 20
/** Problems beyond so many are counted with the last. */
const MAX_PROBLEMS = 10
const FIX = 'Change or delete those queries first, or keep the field as it is.'

interface Problem extends MatchingRows {
  readonly path: string
  readonly reason: string
  rows: number
  readonly sampleIds: string[]
}

/**
 * Tries to carry each stored query over, which only the client can do. Gives the diff with a risk for
 * each way in which that fails, and the rows that run it.
 */
export async function scanQueries(scan: Scan): Promise<{ diff: SchemaDiff; findings: Findings }> {
  const { diff } = scan
  const problems = new Map<string, Problem>()
  for await (const { _id, texts } of rowsOf(scan)) {
    diff.queries.forEach((query, position) => {
      const failure = failureOf(query, texts[position])
      if (!failure) return
      const path = query.field.storedPath
      const isListed = problems.has(`${path}: ${failure}`) || problems.size < MAX_PROBLEMS
      const reason = isListed ? failure : 'others fail for further reasons'
      const problem = problems.get(`${path}: ${reason}`) ?? { path, reason, rows: 0, sampleIds: [] }
      if (problem.rows++ < NAMED_ROWS) problem.sampleIds.push(_id)
      problems.set(`${path}: ${reason}`, problem)
    })
  }

  const risksAt = (at: string): Risk[] =>
    [...problems]
      .filter(([, { path }]) => path === at)
      .map(([finding, { reason }]) => ({ finding, reason, class: 'impossible', fix: FIX }))
  const changes = diff.changes.map((change) => ({
    ...change,
    risks: [...(change.risks ?? []), ...risksAt(change.path)],
  }))
  const findings = [...problems].map(
    ([key, { rows, sampleIds }]) => [key, { rows, sampleIds }] as const,
  )
  return { diff: { ...diff, changes }, findings: new Map(findings) }
}

function failureOf(query: CarriedQuery, text: string | undefined): string | undefined {
  try {
    if (text !== undefined) carryQuery(query, text)
    return undefined
  } catch (error) {
    if (error instanceof SyntaxError) return 'some are damaged'
    if (!isEsError(error, 'VALIDATION')) throw error
    const { path } = error.meta
    // Queries that fail for one reason are counted together, wherever in them the condition stands.
    const field = path.replace(/\.(AND|OR|NOT)\b|\[\d+\]/g, '').slice(query.field.path.length + 1)
    const problem = error.message.replace(`Invalid \`${path}\`: `, '').replace(/\.$/, '')
    return `not those with \`${field}\` (${problem})`
  }
}

async function* rowsOf({ job, index, diff }: Scan): AsyncGenerator<QueryRow> {
  const { settings } = diff.input.live
  const fields = diff.queries.map(({ from }) => from)
  const size = Math.min(PAGE_ROWS, maxResultWindow(settings))
  for (let shard = 0; shard < Number(settings.number_of_shards ?? 1); shard++) {
    for (let last: number | undefined = -1; last !== undefined;) {
      const page = { query: { range: { _seq_no: { gt: last } } }, size }
      const rows: QueryRow[] = await readStoredQueries(job, { index, shard }, fields, page)
      yield* rows
      last = rows[size - 1]?._seq_no
    }
  }
}
