import { indexOf } from '@es-schema/core'
import { isOwnIndex, type JsonObject } from '@es-schema/schema'
import { warn, type Job } from '../job.js'
import { draftChanges, type Draft } from '../plan/draft.js'
import { wantedBy } from '../state/definition.js'
import { hasRole, isOurs, recordOf, workAliases, type LiveIndex } from '../state/live-index.js'
import { byName } from '../state/name-state.js'
import { readIndexes, readState } from '../state/read-state.js'
import { soleIndex } from '../state/sole-index.js'
import { workAliasPrefix } from '../state/work-alias.js'
import { readTemplate } from './apply-template.js'

export interface Absence {
  readonly kind: 'absent'
  /** The indexes whose names are like the one to make. */
  readonly neighbours: readonly LiveIndex[]
  /** An index of ours that has lost its alias. Its rows must not be hidden behind an empty one. */
  readonly detached: LiveIndex | undefined
  readonly template: JsonObject | null | undefined
}

export type Situation = Absence | { readonly kind: 'present'; readonly draft: Draft }

/** Reads all that the server has for one name, and compares it with the model. */
export async function examine(job: Job, keepsRemoved: boolean): Promise<Situation> {
  const { model, name } = job
  const { prefix } = job.session.settings
  const isOwn = isOwnIndex({ model, prefix, name })
  const present = async (live: LiveIndex, formerName?: string) => {
    const template = await templateFor(live)
    const input = { model, prefix, name, live, formerName, template, keepsRemoved, now: Date.now() }
    return { kind: 'present', draft: draftChanges(input) } as const
  }
  async function templateFor(live?: LiveIndex) {
    const pattern = model.declared.template ?? (live && recordOf(live)?.definition?.template)
    return isOwn && pattern !== undefined ? readTemplate(job) : undefined
  }

  const { renamedFrom } = model.declared
  const oldName = isOwn && renamedFrom !== undefined ? prefix + renamedFrom : undefined
  const old = oldName === undefined ? undefined : soleIndex(oldName, await readState(job, oldName))
  const live = soleIndex(name, await readState(job, name))
  if (old && !live && !isDeclared(job, oldName)) return present(old, oldName)
  if (old && old.index !== live?.index)
    warn(
      job,
      `@@renamedFrom has no effect, since "${oldName}" and "${name}" are both in use. No rows move.`,
    )
  if (live) return present(live)

  const neighbours = await readNeighbours(job, name)
  const [created] = byName(neighbours).get(name) ?? []
  if (created) return present(created)
  const renamed = neighbours.find((other) => wasRenamedAway(job, other))
  if (renamed) return present(renamed, nameOf(renamed))
  const detached = neighbours
    .filter((other) => isDetached(name, other))
    .toSorted((a, b) => numberOf(a.index) - numberOf(b.index))
  return { kind: 'absent', neighbours, detached: detached.at(-1), template: await templateFor() }
}

export function readNeighbours(job: Job, name: string): Promise<LiveIndex[]> {
  return readIndexes(job, [`${name}_v*`, `${workAliasPrefix(name)}*`], 'all')
}

/** `articles_v3` after `articles_v2`. No index, alias or other model has that name. */
export function nextIndexName({ session, name }: Job, neighbours: readonly LiveIndex[]): string {
  const taken = [
    ...byName(neighbours).keys(),
    ...session.models.map((model) => indexOf(session, model)),
  ]
  const numbers = taken.filter((other) => other === `${name}_v${numberOf(other)}`).map(numberOf)
  return `${name}_v${Math.max(0, ...numbers) + 1}`
}

/** Such a client is an old instance, which must not start an empty index under the old name. */
function wasRenamedAway(job: Job, other: LiveIndex): boolean {
  if (!workAliases(other, 'Renamed').some(({ name }) => name === job.name)) return false
  const record = recordOf(other)
  const hashes = [record?.hash, ...(record?.earlier ?? [])]
  return (
    hashes.includes(wantedBy(job.model).hash) &&
    other.aliases.has(nameOf(other)) &&
    !isDeclared(job, nameOf(other))
  )
}

function isDetached(name: string, other: LiveIndex): boolean {
  const isCopy = hasRole(other, 'Target', 'Stray', 'Retired', 'Kept')
  return other.index === `${name}_v${numberOf(other.index)}` && !isCopy && isOurs(other)
}

function isDeclared({ session }: Job, name: string | undefined): boolean {
  return session.models.some((model) => indexOf(session, model) === name)
}

function nameOf({ index }: LiveIndex): string {
  return index.replace(/_v\d+$/, '')
}

function numberOf(index: string): number {
  return Number(/_v(\d{1,9})$/.exec(index)?.[1] ?? 0)
}
