import { randomUUID } from 'node:crypto'
import { indexPath, isEsError, serverReason, type ServerErrorBody } from '@es-schema/core'
import { RestartError } from '../job/restart.js'
import { fetchBody, send, type SyncContext } from '../job/sync-job.js'
import type { LiveIndex } from '../state/live-index.js'
import { putSettings } from './update-index.js'

/** The server numbers its blocks, and this is the one of `index.blocks.write`. */
const WRITE_BLOCK_ID = 8

/**
 * Aliases of one index. A request that names them all fails if any is gone, so removing one of them
 * cuts off the requests that are still on their way.
 */
type Aliases = readonly [string, ...string[]]

interface AddBlockResponse {
  readonly acknowledged: boolean
  readonly shards_acknowledged: boolean
  readonly indices: readonly { readonly blocked?: boolean }[]
}

/**
 * Blocks writes. When it returns, every write that the index has accepted is on all its shard
 * copies, and no more are accepted.
 */
export async function addBlock(context: SyncContext, aliases: Aliases): Promise<void> {
  const { acknowledged, shards_acknowledged, indices } = await requestBlock(context, aliases)
  if (!acknowledged || !shards_acknowledged || indices.some(({ blocked }) => !blocked))
    throw new RestartError('Not every shard confirmed the write block.')
}

/** Not repeated after a lost answer: OpenSearch confirms nothing for a block that is there already. */
function requestBlock(context: SyncContext, aliases: Aliases): Promise<AddBlockResponse> {
  const request = { method: 'PUT', path: indexPath(aliases, '_block/write') } as const
  return fetchBody(context, request, { retry: 'unsent' })
}

/**
 * Lifts the write block, and confirms that it is gone. Earlier requests to add it must have been
 * cut off.
 *
 * The server first sets a temporary block, and makes it lasting once the writes under way have
 * ended, even if the caller has gone. Clearing the setting lifts only a lasting block. So if writes
 * are still refused, this adds the block again, which waits for that moment, and clears it again.
 */
export async function liftBlock(context: SyncContext, aliases: Aliases): Promise<void> {
  const clear = async () => {
    await putSettings(context, aliases.join(), { 'blocks.write': null })
    return !(await refusesWrites(context, aliases[0]))
  }
  if (await clear()) return
  await requestBlock(context, aliases)
  if (!(await clear())) throw new RestartError('The write block did not go when it was lifted.')
}

/** Tries a write that changes nothing: an update of a row that does not exist. */
async function refusesWrites(context: SyncContext, alias: string): Promise<boolean> {
  const id = randomUUID()
  // The index may require routing.
  const routing = (await context.session.connection.server()).serverless ? undefined : id
  const request = {
    method: 'POST',
    path: indexPath(alias, '_bulk'),
    // A block is checked first, so there is no need to wait for a shard that is still starting.
    query: { timeout: '1ms', filter_path: 'items.*.error' },
    body: `${JSON.stringify({ update: { _id: id, routing } })}\n{"doc":{}}\n`,
  } as const
  type Response = { items?: { update: { error: ServerErrorBody } }[] }
  const { items } = await fetchBody<Response>(context, request)
  return serverReason(items?.[0]?.update.error ?? {}).includes(`/${WRITE_BLOCK_ID}/`)
}

/**
 * Whether the index has a write block that its settings do not show. Whoever set such a block has
 * also tried to lift it, while it was still temporary. False if the cluster state cannot be read.
 */
export async function hasUnlistedBlock(context: SyncContext, live: LiveIndex): Promise<boolean> {
  if (live.settings['blocks.write'] === 'true') return false
  interface State {
    readonly blocks?: { readonly indices?: Record<string, Record<string, unknown>> }
    readonly metadata?: unknown
  }
  // The setting is read again with the blocks, since someone may have set both just now.
  const setting = 'metadata.indices.*.settings.index.blocks.write'
  const request = {
    method: 'GET',
    path: `/_cluster/state/blocks,metadata${indexPath(live.index)}`,
    query: { filter_path: `blocks.indices.*.${WRITE_BLOCK_ID},${setting}` },
  } as const
  try {
    const { body } = await send<State>(context, request)
    return body.blocks?.indices?.[live.index] !== undefined && body.metadata === undefined
  } catch (error) {
    if (isEsError(error, 'AUTH') || isEsError(error, 'SERVER')) return false
    throw error
  }
}
