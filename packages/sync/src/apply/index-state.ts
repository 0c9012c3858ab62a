import { indexOf } from '@es-schema/core'
import { indexNumber, isOwnIndex, unnumbered, type JsonObject } from '@es-schema/schema'
import { warn, type SyncJob } from '../job/sync-job.js'
import { withoutChanges } from '../plan/connect/diff-on-connect.js'
import { diffSchema, type SchemaDiff } from '../plan/diff-schema.js'
import { findTakeover } from '../requests/find-takeover.js'
import { mayHaveTemplate, readTemplate } from '../requests/index-template.js'
import { countRows } from '../requests/search.js'
import { desiredIndexOf } from '../state/definition.js'
import { pipelinesIn, type History } from '../state/history.js'
import {
  hasRole,
  ingestOf,
  isOurs,
  recordOf,
  workAliases,
  type LiveIndex,
} from '../state/live-index.js'
import { indexesByName } from '../state/name-state.js'
import { readRelatedIndexes } from '../state/next-index-name.js'
import { readState, readStates } from '../state/read-state.js'
import { bestRecorded } from '../state/rollover.js'
import { soleIndex } from '../state/sole-index.js'

/** A name that reaches no index. */
export interface MissingIndex {
  readonly kind: 'absent'
  /** The indexes whose names a new one must avoid. */
  readonly relatedIndexes: readonly LiveIndex[]
  /** An index of ours that has lost its alias. Its rows must not be hidden behind an empty one. */
  readonly detached: LiveIndex | undefined
  readonly template?: JsonObject | null
  /** What the model's `@@template` would take over from other templates. */
  readonly takeover?: string | undefined
  /** For a name from `withIndex`: the history of the model's own index. */
  readonly ownHistory: History | undefined
}

/** What the server has for a name: no index, or one and how it differs from the model. */
export type IndexState = MissingIndex | { readonly kind: 'present'; readonly diff: SchemaDiff }

const GONE: MissingIndex = {
  kind: 'absent',
  relatedIndexes: [],
  detached: undefined,
  ownHistory: undefined,
}

/** Reads all that the server has for one name, and compares it with the model. */
export async function readIndexState(job: SyncJob, keepsRemoved: boolean): Promise<IndexState> {
  const { model, name, member } = job
  const { prefix } = job.session.settings
  const isOwn = isOwnIndex({ model, prefix, name })
  const present = async (live: LiveIndex, formerName?: string) => {
    // A connect leaves alone a template that only the record has.
    const template = await templateFor(keepsRemoved ? undefined : live)
    const ownHistory = keepsRemoved ? await readOwnHistory(job) : undefined
    const input = {
      model,
      prefix,
      name,
      live,
      formerName,
      ...template,
      keepsRemoved,
      ownHistory,
      ownPipelines: hasUnrecordedPipeline(live)
        ? pipelinesIn(ownHistory ?? (await readOwnHistory(job)))
        : [],
      member,
      mode: job.settings.mode,
      now: Date.now(),
    }
    const diff = diffSchema(input)
    if (member?.misfit !== undefined)
      return {
        kind: 'present',
        diff: { ...withoutChanges(diff), warnings: [member.misfit] },
      } as const
    const hasRows = diff.isOld && lacksValues(diff) && (await countRows(job, name)) > 0
    return { kind: 'present', diff: hasRows ? diffSchema({ ...input, hasRows }) : diff } as const
  }
  async function templateFor(live?: LiveIndex) {
    if (!mayHaveTemplate(job, live) || member?.isLead === false) return {}
    return { template: await readTemplate(job), takeover: await findTakeover(job) }
  }

  const { renamedFrom } = model.declared
  const oldName = isOwn && renamedFrom !== undefined ? prefix + renamedFrom : undefined
  const old = oldName === undefined ? undefined : soleIndex(oldName, await readState(job, oldName))
  const state = await readState(job, name)
  // Nothing is synced with someone else's indexes, so the newest name may stand for them all.
  const newest = state.indexes.toSorted((a, b) => (a.index < b.index ? -1 : 1)).at(-1)
  const live = model.declared.external ? (state.live ?? newest) : soleIndex(name, state)
  if (old && !live && !isDeclared(job, oldName)) return present(old, oldName)
  if (old && old.index !== live?.index)
    warn(
      job,
      `@@renamedFrom has no effect, since "${oldName}" and "${name}" are both in use. No rows move.`,
    )
  if (live) return present(live)
  // Its lifecycle policy may have deleted it.
  if (member) return GONE

  const relatedIndexes = await readRelatedIndexes(job, name)
  // Another process may have created the index since the name was read above.
  const [created] = indexesByName(relatedIndexes).get(name) ?? []
  if (created) return present(created)
  const renamed = relatedIndexes.find((other) => wasRenamedAway(job, other))
  if (renamed) return present(renamed, unnumbered(renamed.index))
  const numberOf = ({ index }: LiveIndex) => indexNumber(name, index) ?? 0
  const detached = relatedIndexes
    .filter((other) => isDetached(name, other))
    .toSorted((a, b) => numberOf(a) - numberOf(b))
  return {
    kind: 'absent',
    relatedIndexes,
    detached: detached.at(-1),
    ...(await templateFor()),
    ownHistory: await readOwnHistory(job),
  }
}

function hasUnrecordedPipeline(live: LiveIndex): boolean {
  return ingestOf(live)?.default !== undefined && recordOf(live)?.definition?.pipeline === undefined
}

async function readOwnHistory(job: SyncJob): Promise<History | undefined> {
  const name = job.member?.historyIndex ?? indexOf(job.session, job.model)
  const indexes = name === job.name ? [] : (await readStates(job, [name]))(name).indexes
  const live = bestRecorded(indexes)
  return live && recordOf(live)
}

/** Whether the changes add a required field that rows would lack. */
function lacksValues({ changes }: SchemaDiff): boolean {
  return changes.some(({ risks = [] }) =>
    risks.some(({ finding }) => finding.startsWith('missing:')),
  )
}

/**
 * Whether `other` is this model's index, which a later schema moved to a new name with
 * `@@renamedFrom`. This client is then an old instance, and must not create an empty index under
 * the old name.
 */
function wasRenamedAway(job: SyncJob, other: LiveIndex): boolean {
  if (!workAliases(other, 'Renamed').some(({ name }) => name === job.name)) return false
  const record = recordOf(other)
  const hashes = [record?.hash, ...(record?.earlier ?? [])]
  return (
    hashes.includes(desiredIndexOf(job.model).hash) &&
    other.aliases.has(unnumbered(other.index)) &&
    !isDeclared(job, unnumbered(other.index))
  )
}

function isDetached(name: string, other: LiveIndex): boolean {
  const isCopy = hasRole(other, 'Target', 'Stray', 'Retired', 'Kept')
  return indexNumber(name, other.index) !== undefined && !isCopy && isOurs(other)
}

function isDeclared({ session }: SyncJob, name: string | undefined): boolean {
  return session.models.some((model) => indexOf(session, model) === name)
}
