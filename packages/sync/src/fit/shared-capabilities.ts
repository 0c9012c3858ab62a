import type { Capabilities } from '@es-schema/schema'

/** What both the schema and the index allow, with the index's paths. */
export function sharedCapabilities(own: Capabilities, held: Capabilities): Capabilities {
  const both = (key: Flag) => own[key] && held[key]
  return {
    operators: own.operators.filter((operator) => held.operators.includes(operator)),
    ...(own.exact && held.exact && { exact: held.exact }),
    ...(own.textPath !== undefined && held.textPath !== undefined && { textPath: held.textPath }),
    textSubfields: own.textSubfields.filter((name) => held.textSubfields.includes(name)),
    ...(own.languagePaths && held.languagePaths && { languagePaths: held.languagePaths }),
    // A field that has become required is never null, which a filter can still ask.
    nullFilter: own.nullFilter && (held.nullFilter || held.operators.length > 0),
    ...(Object.fromEntries(FLAGS.map((key) => [key, both(key)])) as Record<Flag, boolean>),
  }
}

/** Whether `shared` allows all that `own` does. */
export function hasAllCapabilities(shared: Capabilities, own: Capabilities): boolean {
  return (
    shared.operators.length === own.operators.length &&
    shared.textSubfields.length === own.textSubfields.length &&
    shared.nullFilter === own.nullFilter &&
    FLAGS.every((key) => shared[key] === own[key])
  )
}

type Flag = Exclude<
  {
    [Key in keyof Capabilities]-?: Capabilities[Key] extends boolean ? Key : never
  }[keyof Capabilities],
  'nullFilter'
>

/** As a record, so that a new capability does not compile until it is listed. */
const FLAGS = Object.keys({
  sortable: true,
  orderable: true,
  aggregatable: true,
  groupable: true,
  hasMinMax: true,
  computable: true,
  hasIntervals: true,
} satisfies Record<Flag, true>) as Flag[]
