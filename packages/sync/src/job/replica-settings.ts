import { EsError, isEsError } from '@es-schema/core'
import type { JsonObject } from '@es-schema/schema'
import type { SyncJob } from './sync-job.js'

/** How OpenSearch refuses replicas under `cluster.routing.allocation.awareness.balance`. */
const UNBALANCED = /multiple of total awareness attributes \[(\d+)\]/

const REPLICA_KEYS = ['number_of_replicas', 'auto_expand_replicas']

/**
 * Sends flat index settings with replicas that this cluster takes. Every request that sets replicas
 * goes through here. Those that a schema has `declared` are sent as they are, or refused.
 *
 * A cluster that balances its zones wants a multiple of their number in copies of each shard. Its
 * refusal names that number, so no privilege to read cluster settings is needed. `send` then gets
 * it as `zones`, and is otherwise called once, with 1.
 */
export async function withReplicaSettings<Result>(
  job: SyncJob,
  { settings, declared = {} }: { settings: JsonObject; declared?: JsonObject | undefined },
  send: (settings: JsonObject, zones: number) => Promise<Result>,
): Promise<Result> {
  const { serverless } = await job.session.connection.server()
  const isDeclared = REPLICA_KEYS.some((key) => key in declared)
  try {
    return await send(serverless && !isDeclared ? withoutReplicas(settings) : settings, 1)
  } catch (error) {
    const zones = Number(isEsError(error, 'SERVER') && UNBALANCED.exec(error.message)?.[1])
    if (!(zones > 1)) throw error
    const balanced = balancedReplicas(settings, zones)
    if (balanced && isDeclared) throw unbalancedError(job, declared, zones)
    return send({ ...settings, ...balanced }, zones)
  }
}

export function withoutReplicas(settings: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(settings).filter(([key]) => !REPLICA_KEYS.includes(key)))
}

/** What raises the copies to the next multiple of `zones`. Undefined if they are one already. */
function balancedReplicas(settings: JsonObject, zones: number): JsonObject | undefined {
  const raised = (replicas: number) => Math.ceil((replicas + 1) / zones) * zones - 1
  const { number_of_replicas: count = null, auto_expand_replicas: range } = settings
  const [, min, max] = (typeof range === 'string' && /^(\d+)-(\d+|all)$/.exec(range)) || []
  if (max === 'all') return undefined
  if (max !== undefined)
    return raised(+max) === +max ? undefined : { auto_expand_replicas: `${min}-${raised(+max)}` }
  if (count === null) return { auto_expand_replicas: `0-${zones - 1}` }
  return raised(+count) === +count ? undefined : { number_of_replicas: raised(+count) }
}

function unbalancedError({ model, name }: SyncJob, declared: JsonObject, zones: number): EsError {
  const message = `${model.name} declares ${describeReplicas(declared)}, but this cluster balances ${zones} zones, and wants as many copies of a shard in each. Declare ${zones - 1} or ${2 * zones - 1} replicas, or leave the setting out.`
  return new EsError('SYNC_REFUSED', message, { index: name })
}

/** The setting that decides the number of replicas, such as `number_of_replicas: 2`. */
export function describeReplicas(settings: JsonObject): string | undefined {
  const { number_of_replicas: count, auto_expand_replicas: range } = settings
  if (typeof range === 'string' && range !== 'false') return `auto_expand_replicas: "${range}"`
  return count === undefined ? undefined : `number_of_replicas: ${Number(count)}`
}
