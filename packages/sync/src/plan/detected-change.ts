import type { Change } from '../public-types.js'

/**
 * What the row script can report about one field of a row. `held`: it has a value. `changed`: it
 * was filled, or wrapped in a list. `missing`: a required value is absent. `invalid`: the value
 * does not convert. The other four are ways to lose data.
 */
export type FindingKind =
  'held' | 'changed' | 'missing' | 'invalid' | 'rounded' | 'shortened' | 'dropped' | 'overwritten'

/** A finding that every row has, for risks and rewrites that do not depend on a row's values. */
export const EVERY_ROW = 'every row'

/** A finding as the row script reports it, such as `rounded:price`. */
export function finding(outcome: FindingKind, path: string): string {
  return `${outcome}:${path}`
}

/** What makes a change lossy or impossible, if any row has the finding. */
export interface Risk {
  readonly finding: string
  readonly class: 'lossy' | 'impossible'
  readonly reason: string
  readonly fix: string
  /**
   * Only a row that was invalid under its old type could have this finding, which is not worth a
   * scan of all rows. The copy still checks for it.
   */
  readonly unlikely?: boolean
  /** The loss comes from a setting, so it is no reason to copy the rows. */
  readonly needsNoCopy?: boolean
}

/** A change as the definitions show it, before any row has been looked at. */
export interface DetectedChange extends Pick<Change, 'path' | 'operation' | 'reason'> {
  readonly class: 'in-place' | 'rebuild' | 'impossible'
  /**
   * The new type holds less than the old one, whatever the rows hold now: a smaller `range` of the
   * same values, or another `kind` of value, whose filters would not work on the index as it is.
   */
  readonly narrows?: 'range' | 'kind' | undefined
  readonly fix?: string
  readonly risks?: readonly Risk[]
  /** Findings whose rows must be written again. */
  readonly rewrites?: readonly string[]
}

const SEVERITY = ['in-place', 'rebuild', 'impossible'] as const

/**
 * Merges the changes of each path into one. Where the field's diff and the mapping's diff report
 * the same thing, the field's wording, which comes first, is kept.
 */
export function mergeChanges(changes: readonly DetectedChange[]): DetectedChange[] {
  const merged = new Map<string, DetectedChange>()
  for (const change of changes) {
    const first = merged.get(change.path)
    merged.set(change.path, first ? combine(first, change) : change)
  }
  return [...merged.values()]
}

function combine(first: DetectedChange, second: DetectedChange): DetectedChange {
  const repeats =
    first.operation === 'add' ||
    second.reason === '' ||
    (first.reason.includes('type ') && second.reason.startsWith('type '))
  return {
    ...second,
    ...first,
    reason: repeats ? first.reason : `${first.reason}; ${second.reason}`,
    class:
      SEVERITY.indexOf(first.class) > SEVERITY.indexOf(second.class) ? first.class : second.class,
    narrows: first.narrows ?? second.narrows,
    risks: [...(first.risks ?? []), ...(second.risks ?? [])],
    rewrites: [...(first.rewrites ?? []), ...(second.rewrites ?? [])],
  }
}

/** Such as `analyzer "standard" → "english"`. */
export function describeTransition(what: string, before: unknown, after: unknown): string {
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
