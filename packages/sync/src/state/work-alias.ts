import { randomBytes } from 'node:crypto'

/**
 * A sync keeps its state in hidden aliases, because one call changes several of them at once.
 *
 * - `Source`, `Target`: the owner aliases, through which one attempt sends all its writes.
 * - `Blocked`: the write block on this index is ours.
 * - `Stray`: a target that was given up.
 * - `Retired`: swapped out. The token tells whether it has been written since.
 * - `Kept`: swapped out, and kept until `prune`.
 * - `Unhide`: swapped in, and still hidden.
 * - `Renamed`: this index used to have the name that the alias starts with.
 * - `Fence`: clients address the index by it. The token names the definition: see `fence.ts`.
 */
const ROLES = [
  'Source',
  'Target',
  'Blocked',
  'Stray',
  'Retired',
  'Kept',
  'Unhide',
  'Renamed',
  'Fence',
] as const
export type WorkAliasRole = (typeof ROLES)[number]

/** No index can have an upper-case letter, so a write through a removed alias cannot create one. */
const INFIX = '_EsSchema_'

/**
 * To release 0.1.0 a fence looks like a `Renamed` mark of the index's own name, which its rebuilds
 * take off. A role that it does not know, it would carry over to the new definition.
 */
const FENCE_WORDS = 'Renamed_Def'

/** Matches the fences of any index. */
export const ANY_FENCE = `*${INFIX}${FENCE_WORDS}_*`

export interface WorkAlias {
  readonly alias: string
  /** The name whose sync made it. */
  readonly name: string
  readonly role: WorkAliasRole
  readonly token: string
}

export function workAliasPrefix(name: string): string {
  return name + INFIX
}

export function workAlias(
  name: string,
  role: WorkAliasRole,
  token = randomBytes(6).toString('hex'),
): string {
  return `${name}${INFIX}${role === 'Fence' ? FENCE_WORDS : role}_${token}`
}

export function parseWorkAlias(alias: string): WorkAlias | undefined {
  const [name = '', rest = ''] = alias.split(INFIX)
  if (rest.startsWith(`${FENCE_WORDS}_`))
    return { alias, name, role: 'Fence', token: rest.slice(FENCE_WORDS.length + 1) }
  const [word, token = ''] = rest.split('_')
  const role = ROLES.find((one) => one === word)
  return role && { alias, name, role, token }
}

export function isFence(name: string): boolean {
  return parseWorkAlias(name)?.role === 'Fence'
}
