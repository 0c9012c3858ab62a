import type { DateSyntax, Stored } from '@es-schema/core'

/** How one value becomes a value of the new type. */
export type Conversion = {
  readonly dates?: readonly DateSyntax[]
  /** The stored values are the minor units of a Decimal with this scale. */
  readonly earlierScale?: number
} & (
  | { readonly to: 'text'; readonly limited: boolean }
  | { readonly to: 'integer'; readonly min: string; readonly max: string }
  | { readonly to: 'decimal'; readonly min: string; readonly max: string; readonly scale: number }
  | { readonly to: 'float'; readonly max: number }
  | { readonly to: 'date'; readonly formats: readonly DateSyntax[]; readonly numeric: boolean }
  | { readonly to: 'enum'; readonly values: Readonly<Record<string, string>> }
  | { readonly to: 'vector'; readonly dims: number }
  | { readonly to: 'boolean' | 'ip' | 'bytes' | 'point' | 'shape' | 'object' }
)

export type FillRule =
  | { readonly make: 'constant'; readonly value: Stored }
  | { readonly make: 'id'; readonly as: Conversion | undefined }
  | { readonly make: 'uuid' | 'uuid7' | 'ulid' | 'nanoid' }

/** What the row script does to one field. It reaches the script as a parameter. */
export interface ValueRule {
  /** Names the field in findings. */
  readonly path: string
  readonly from: string
  /** Absent when the field is dropped. */
  readonly to?: string | undefined
  /** Keys such as `author.name` belong to it. */
  readonly isObject?: boolean | undefined
  /** The object is not declared: it is the first part of a dotted name, as `a` is of `a.b`. */
  readonly isImplied?: boolean | undefined
  /**
   * How a stored list is split into values: not at all, by one level, or down to `[lon, lat]`
   * pairs. By default nested lists are flattened completely, as the server does.
   */
  readonly split?: 'never' | 'once' | 'points' | undefined
  readonly arity?: 'one' | 'list' | undefined
  readonly convert?: Conversion | undefined
  /** Part of `_id`, so a conversion must not change its text. */
  readonly isId?: boolean | undefined
  readonly fields?: readonly ValueRule[] | undefined
  readonly fill?: FillRule | undefined
  readonly isRequired?: boolean | undefined
  /** The rule applies only to a row that has a value under `from`. */
  readonly onlyMoves?: boolean | undefined
}

/**
 * Whether a stored number means another amount afterwards, as 20 does when an Int becomes a Decimal.
 * Nothing in a row says which it is, so a value must be converted exactly once.
 */
export function changesUnit(convert: Conversion | undefined): boolean {
  return (convert?.earlierScale ?? 0) !== (convert?.to === 'decimal' ? convert.scale : 0)
}

/** A rule for `a.b` becomes one for `b` inside `a`, so that a row keeps the spelling it has. */
export function nestDottedRule(rule: ValueRule): ValueRule {
  const dot = rule.from.indexOf('.')
  if (dot < 1 || rule.to !== rule.from) return rule
  const [head, rest] = [rule.from.slice(0, dot), rule.from.slice(dot + 1)]
  const fields = [nestDottedRule({ ...rule, from: rest, to: rest })]
  return {
    path: '',
    from: head,
    to: head,
    isObject: true,
    isImplied: true,
    isRequired: true,
    fields,
  }
}
