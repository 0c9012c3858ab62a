import type { Change } from '../public-types.js'

/** What the row script can find in a row. */
export type Outcome =
  'held' | 'changed' | 'missing' | 'invalid' | 'rounded' | 'shortened' | 'dropped' | 'overwritten'

/** Stands where a finding is expected, for what holds of every row. */
export const EVERY_ROW = 'every row'

/** The script's word for an outcome at a field. */
export function finding(outcome: Outcome, path: string): string {
  return `${outcome}:${path}`
}

/** What makes a change lossy or impossible, if any row has the finding. */
export interface Risk {
  readonly finding: string
  readonly class: 'lossy' | 'impossible'
  readonly reason: string
  readonly fix: string
  /** Only a row that breaks its earlier type could have it, so it is not worth reading all rows. */
  readonly unlikely?: boolean
}

/** A change as the definitions show it, before any row has been looked at. */
export interface DraftChange extends Pick<Change, 'path' | 'operation' | 'reason'> {
  readonly class: 'in-place' | 'rebuild' | 'impossible'
  readonly breaking?: boolean
  readonly fix?: string
  readonly risks?: readonly Risk[]
  /** Findings whose rows must be written again. */
  readonly rewrites?: readonly string[]
}

const SEVERITY = ['in-place', 'rebuild', 'impossible'] as const

/** One change for each path. A field's own change words what its mapping's change would repeat. */
export function mergeChanges(changes: readonly DraftChange[]): DraftChange[] {
  const merged = new Map<string, DraftChange>()
  for (const change of changes) {
    const first = merged.get(change.path)
    merged.set(change.path, first ? combine(first, change) : change)
  }
  return [...merged.values()]
}

function combine(first: DraftChange, second: DraftChange): DraftChange {
  const repeats =
    first.operation === 'add' ||
    (first.reason.includes('type ') && second.reason.startsWith('type '))
  return {
    ...second,
    ...first,
    reason: repeats ? first.reason : `${first.reason}; ${second.reason}`,
    class:
      SEVERITY.indexOf(first.class) > SEVERITY.indexOf(second.class) ? first.class : second.class,
    breaking: first.breaking === true || second.breaking === true,
    risks: [...(first.risks ?? []), ...(second.risks ?? [])],
    rewrites: [...(first.rewrites ?? []), ...(second.rewrites ?? [])],
  }
}

/** Such as `analyzer "standard" → "english"`. */
export function transition(what: string, before: unknown, after: unknown): string {
  const show = (value: unknown) => {
    if (value === undefined) return '(none)'
    const text = JSON.stringify(value, (_, part: unknown) =>
      typeof part === 'bigint' ? String(part) : part,
    )
    return /^"(-?\d+|true|false)"$/.test(text) ? text.slice(1, -1) : text
  }
  const [from, to] = [show(before), show(after)]
  return from.length + to.length > 120 ? `${what} changes` : `${what} ${from} → ${to}`
}
