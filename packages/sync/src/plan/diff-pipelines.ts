import { createHash } from 'node:crypto'
import type { Change } from '@es-schema/core'
import {
  canonicalJson,
  ownIndexName,
  pipelineId,
  reachedFrom,
  renameCalls,
  type JsonObject,
  type ResolvedModel,
} from '@es-schema/schema'
import type { LivePipeline, PipelineRecord } from '../state/pipeline-record.js'

/** Fewer than an index keeps, since on OpenSearch they stand in the description. */
const MAX_HASHES = 50
/** Stands in a record for a schema that has no index of its own. No push takes it off again. */
const NO_OWN_INDEX = '_external'

/** A pipeline of the schema as the server should have it. All names have the prefix. */
export interface DesiredPipeline {
  readonly name: string
  readonly body: JsonObject
  /** The models whose default pipeline it is, or is called by. */
  readonly users: readonly ResolvedModel[]
  /** The schema's own indexes, those of `users` first. */
  readonly indexes: readonly string[]
}

/** What a sync does about one pipeline. A `write` without a `change` only renews the record. */
export interface PipelineStep {
  readonly name: string
  readonly change?: Change
  readonly write?: { readonly body: JsonObject; readonly record: PipelineRecord }
  readonly users?: readonly ResolvedModel[]
  readonly warning?: string
}

/** The indexes by which a record knows a schema. That of an `@@external` model is another schema's. */
export function ownIndexes(models: readonly ResolvedModel[], prefix: string): string[] {
  return models.flatMap((model) => (model.declared.external ? [] : ownIndexName(model, prefix)))
}

export function desiredPipelines(
  models: readonly ResolvedModel[],
  prefix: string,
): DesiredPipeline[] {
  const declared = models[0]?.pipelines ?? []
  return declared.map(({ name, body }) => {
    const users = models.filter(
      ({ declared: { pipeline } }) => pipeline && reachedFrom(declared, [pipeline]).has(name),
    )
    return {
      name: prefix + name,
      body: renameCalls(body, (called) => pipelineId(declared, prefix, called)),
      users,
      indexes: ownIndexes([...users, ...models], prefix),
    }
  })
}

/** With `keepsLater`, as on connect, a body that the pipeline has had before is not put back. */
export function diffPipeline(
  { name, body, users, indexes }: DesiredPipeline,
  all: readonly LivePipeline[],
  keepsLater: boolean,
): PipelineStep {
  const live = all.find((one) => one.name === name)
  const hash = createHash('sha256').update(canonicalJson(body)).digest('hex').slice(0, 12)
  if (live && !live.record) return diffForeign(name, body, live)
  const { earlier = [], of = [], hash: present = hash } = live?.record ?? {}
  if (keepsLater && earlier.includes(hash)) {
    const warning = `The pipeline "${name}" has a later definition than this client, so it stays that way. To roll it back, run \`es-schema push\`.`
    return { name, warning }
  }
  const [owner = NO_OWN_INDEX] = indexes
  const isListed = of.some((index) => index === owner || indexes.includes(index))
  const record = {
    name,
    hash,
    earlier: [...earlier, present].filter((one) => one !== hash).slice(-MAX_HASHES),
    of: isListed ? of : [...of, owner],
  }
  const step = { name, users, write: { body, record } }
  if (!live) return { ...step, change: pipelineChange(name, 'add', 'new pipeline') }
  const changed = differingKeys(body, live.body)
  if (changed.length === 0) return isListed && present === hash ? { name } : step
  return { ...step, change: pipelineChange(name, 'change', `other ${changed.join(' and ')}`) }
}

/**
 * The steps for our pipelines that the schema once declared and no longer does. One stays while
 * another schema declares it, a pipeline that stays calls it, or it is in `inUse`.
 */
export function diffRemovedPipelines(
  removed: readonly LivePipeline[],
  staying: readonly Pick<LivePipeline, 'name' | 'body'>[],
  indexes: readonly string[],
  inUse: readonly string[],
): PipelineStep[] {
  const othersOf = (live: LivePipeline) => live.record?.of.filter((one) => !indexes.includes(one))
  const shared = removed.filter((live) => othersOf(live)?.length)
  const roots = [...inUse, ...[...staying, ...shared].map(({ name }) => name)]
  const needed = reachedFrom([...staying, ...removed], roots)
  return removed.map((live) => {
    const { name, body, record } = live
    if (!needed.has(name))
      return { name, change: pipelineChange(name, 'remove', 'pipeline removed') }
    const of = othersOf(live) ?? []
    return record && of.length > 0 ? { name, write: { body, record: { ...record, of } } } : { name }
  })
}

/** Someone else's pipeline that does the same is used as it is. */
function diffForeign(name: string, body: JsonObject, live: LivePipeline): PipelineStep {
  if (differingKeys(body, live.body).every((key) => key === 'description')) return { name }
  const reason = 'another pipeline has this name, and es-schema did not create it'
  const fix = 'Give yours another name, or delete that one.'
  return { name, change: { ...pipelineChange(name, 'add', reason), class: 'impossible', fix } }
}

function differingKeys(one: JsonObject, other: JsonObject): string[] {
  return Object.keys({ ...one, ...other }).filter(
    (key) => canonicalJson(one[key]) !== canonicalJson(other[key]),
  )
}

function pipelineChange(path: string, operation: Change['operation'], reason: string): Change {
  return { path, operation, class: 'in-place', reason, breaking: false }
}
