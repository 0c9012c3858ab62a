import { EsError, indexPath, pause } from '@es-schema/core'
import {
  addAlias,
  addWorkAlias,
  changeAliases,
  removeAlias,
  removeIndex,
  type AliasAction,
} from '../apply/alias-actions.js'
import type { Claim } from '../apply/claim.js'
import { SOLE_INDEX } from '../apply/create-index.js'
import { finish } from '../apply/exclusively.js'
import { nextIndexName, readNeighbours } from '../apply/situation.js'
import { divergence } from '../apply/tidy.js'
import { readWriteMark } from '../apply/write-mark.js'
import { ask, PATIENTLY, report, unstoppable, type Job } from '../job.js'
import { Restart } from '../restart.js'
import { workAliases, type LiveIndex } from '../state/live-index.js'
import { readState } from '../state/read-state.js'
import { workAlias } from '../state/work-alias.js'
import { endQuiet, type Target } from './target.js'
import { assertUnblocked, readSource, type WriteBlock } from './write-block.js'

/** Requests that resolved the name just before the swap get this long to finish on the old index. */
const GRACE = 500

export interface Swap {
  readonly source: Claim
  readonly target: Target
  readonly block: WriteBlock
  /** What the source's write mark was when its last row was copied. */
  readonly writeMark: string
  readonly keepsOld: boolean
  /** Throws if the source is no longer what the target was made from. */
  readonly check?: (live: LiveIndex) => Promise<void>
}

/** Moves the name to the target in one call, and then clears up. Writes must be held. */
export async function swap(job: Job, plan: Swap): Promise<void> {
  const { source, target } = plan
  const isPlain = source.index === job.name
  const clone = isPlain && plan.keepsOld ? await cloneSource(job, source) : undefined
  const [live, writeMark] = await Promise.all([
    readSource(job, source),
    readWriteMark(job, plan.block.live),
    endQuiet(job, target),
  ])
  assertUnblocked(job, live)
  if (writeMark !== plan.writeMark || live.settings['blocks.write'] !== 'true')
    throw new Restart('Someone lifted the write block.')
  await plan.check?.(live)

  const after = unstoppable({ ...job, name: target.blueprint.name })
  const claim = { index: target.index, alias: workAlias(after.name, 'Source') }
  const farewell = plan.keepsOld
    ? workAlias(after.name, 'Kept')
    : workAlias(after.name, 'Retired', writeMark)
  const actions = [
    ...(isPlain
      ? [removeIndex(source.index)]
      : [...leaving(live, source), addWorkAlias(source.index, farewell)]),
    ...(clone ? [removeAlias(clone.index, clone.alias), addWorkAlias(clone.index, farewell)] : []),
    ...arriving(job, live, target),
    addWorkAlias(claim.index, claim.alias),
  ]
  job.signal?.throwIfAborted()
  await changeAliases(after, actions).catch(async (error: unknown) => {
    // It may have happened, with only the answer lost.
    if ((await readState(after, after.name)).live?.index !== target.index) throw error
  })
  const held = Math.round(performance.now() - plan.block.since)
  report(after, 'swap', `now served by ${target.index}; writes were held for ${held} ms`)

  if (!isPlain && !plan.keepsOld) await pause(GRACE)
  const [diverged] = await finish(after, claim)
  if (diverged !== undefined)
    throw new EsError('SYNC_FAILED', `"${after.name}" was swapped, but ${divergence(diverged)}`, {
      index: after.name,
    })
}

/** The owner alias is named even if it is gone, since the call must then fail. */
function leaving(live: LiveIndex, source: Claim): AliasAction[] {
  const marks = workAliases(live, 'Blocked', 'Renamed').map(({ alias }) => alias)
  return [source.alias, ...marks, ...live.aliases.keys()].map((alias) =>
    removeAlias(live.index, alias),
  )
}

function arriving(
  { name: oldName }: Job,
  live: LiveIndex,
  { index, alias, blueprint }: Target,
): AliasAction[] {
  const { name, aliases, settings } = blueprint
  const all = new Map([[name, live.aliases.get(oldName) ?? SOLE_INDEX], ...live.aliases])
  for (const gone of [...aliases.remove, oldName]) if (gone !== name) all.delete(gone)
  for (const added of aliases.add) all.set(added, all.get(added) ?? {})
  const marks = [
    ...workAliases(live, 'Renamed')
      .filter((mark) => mark.name !== name)
      .map((mark) => mark.alias),
    ...(name === oldName ? [] : [workAlias(oldName, 'Renamed')]),
    ...(settings.hidden === 'true' || settings.hidden === true ? [] : [workAlias(name, 'Unhide')]),
  ]
  return [
    removeAlias(index, alias),
    ...[...all].map(([one, about]) => addAlias(index, one, about)),
    ...marks.map((mark) => addWorkAlias(index, mark)),
  ]
}

/** A plain index must go in the swap, to free its name. A clone shares its files, so it is quick. */
async function cloneSource(job: Job, source: Claim): Promise<Claim> {
  const index = nextIndexName(job, await readNeighbours(job, job.name))
  const alias = workAlias(job.name, 'Target')
  const body = { settings: { 'index.hidden': true }, aliases: { [alias]: { is_hidden: true } } }
  const request = {
    method: 'POST',
    path: indexPath(source.index, `_clone${indexPath(index)}`),
    body,
  } as const
  const response = await ask<{ shards_acknowledged: boolean }>(unstoppable(job), request, {
    ...PATIENTLY,
    retry: 'unsent',
  })
  if (!response.shards_acknowledged) throw new Restart('The copy to keep did not start.')
  return { index, alias }
}
