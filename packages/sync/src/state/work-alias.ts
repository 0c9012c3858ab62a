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
] as const
export type WorkAliasRole = (typeof ROLES)[number]

/** No index can have an upper-case letter, so a write through a removed alias cannot create one. */
const INFIX = '_EsSchema_'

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
  return `${name}${INFIX}${role}_${token}`
}

export function parseWorkAlias(alias: string): WorkAlias | undefined {
  const [name = '', rest = ''] = alias.split(INFIX)
  const [word, token = ''] = rest.split('_')
  const role = ROLES.find((one) => one === word)
  return role && { alias, name, role, token }
}
