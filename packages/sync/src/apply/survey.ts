import { isEsError } from '@es-schema/core'
import { inBatches } from '../in-batches.js'
import type { Job } from '../job.js'
import { decide, type Decision, type Facts, type Found } from '../plan/decide.js'
import { EVERY_ROW } from '../plan/draft-change.js'
import type { Draft } from '../plan/draft.js'
import { surveyScript } from '../script/row-scripts.js'

import { readShards, refresh, search, writesTo, type SearchAnswer } from './shards.js'

const SAMPLE_IDS = 3
const VERSION_SAMPLE = 1000

interface FindingBuckets {
  readonly findings: {
    readonly buckets: readonly {
      key: string
      doc_count: number
      samples: Pick<SearchAnswer, 'hits'>
    }[]
  }
}

/** Asks the rows what the draft needs to know, and decides. It changes nothing. */
export async function surveyAndDecide(job: Job, draft: Draft): Promise<Decision> {
  const { live, name, formerName = name } = draft.input
  if (draft.changes.length === 0 || live.dataStream) return decide(draft)
  // Privileges may cover only the name, but its filter or routing would hide rows that a rebuild copies.
  const { is_write_index, is_hidden, ...narrowing } = live.aliases.get(formerName) ?? {}
  const index = Object.keys(narrowing).length > 0 ? live.index : formerName
  await refresh(job, index).catch((error: unknown) => {
    if (!isEsError(error, 'AUTH')) throw error
  })
  const findings = await readFindings(job, index, draft)
  const writesRows = draft.changes.some(
    (change) => change.class === 'rebuild' || change.rewrites?.length,
  )
  const shards = await readShards(job, index)
  const facts: Facts = {
    rows: findings.get(EVERY_ROW)?.rows ?? 0,
    findings,
    hasExternalVersions: writesRows && (await hasExternalVersions(job, index, draft)),
    writes: shards && writesTo(shards),
  }
  return decide(draft, facts)
}

/** One pass over the stored rows, by the script that would convert them. */
async function readFindings(job: Job, index: string, draft: Draft): Promise<Map<string, Found>> {
  const wanted = draft.changes
    .flatMap(({ risks = [], rewrites = [] }) => [
      ...risks.filter((risk) => !risk.unlikely).map((risk) => risk.finding),
      ...rewrites,
    ])
    .filter((finding) => finding !== EVERY_ROW)
  const findings = {
    terms: { script: surveyScript(draft), include: wanted, size: wanted.length },
    aggs: { samples: { top_hits: { size: SAMPLE_IDS, _source: false } } },
  }
  const body = {
    size: SAMPLE_IDS,
    track_total_hits: true,
    ...(wanted.length > 0 && { aggs: { findings } }),
  }
  const { hits, aggregations } = await search<FindingBuckets | undefined>(job, index, body)
  const found = (rows: number, samples: SearchAnswer['hits']) => ({
    rows,
    sampleIds: samples.hits.map(({ _id }) => _id),
  })
  return new Map([
    [EVERY_ROW, found(hits.total.value, hits)],
    ...(aggregations?.findings.buckets ?? []).map(
      ({ key, doc_count, samples }) => [key, found(doc_count, samples.hits)] as const,
    ),
  ])
}

/**
 * The server does not say who sets the versions. But each write raises one internal version by one,
 * so the versions of a shard's rows cannot add up to more than the writes that it had by then.
 */
async function hasExternalVersions(
  job: Job,
  index: string,
  { input, record }: Draft,
): Promise<boolean> {
  const { settings } = input.live
  const size = Math.min(VERSION_SAMPLE, Number(settings.max_result_window ?? Infinity))
  const shards = Array.from({ length: Number(settings.number_of_shards ?? 1) }, (_, shard) => shard)
  const samples = shards.flatMap((shard) => ['asc', 'desc'].map((order) => ({ shard, order })))
  const verdicts = await inBatches(samples, async ({ shard, order }) => {
    const body = { size, sort: { _seq_no: order }, version: true, seq_no_primary_term: true }
    const preference = shards.length > 1 ? `_shards:${shard}` : undefined
    const { hits } = await search(job, index, body, { preference })
    let sum = 0
    return hits.hits
      .toSorted((a, b) => a._seq_no - b._seq_no)
      .some(
        ({ _version, _seq_no }) =>
          (sum += Number(_version)) > _seq_no + 1 + (record.carriedWrites ?? 0),
      )
  })
  return verdicts.includes(true)
}
