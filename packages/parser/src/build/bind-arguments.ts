import type { Reporter } from '../diagnostics/reporter.js'
import { suggest } from '../diagnostics/suggest.js'
import type { Call, Value } from '../syntax/syntax-tree.js'
import { distinctEntries } from './read-values.js'

export interface Signature {
  /** An example, shown when the arguments do not fit. */
  readonly usage: string
  /** The minimum and maximum number of arguments without a name. */
  readonly positional: readonly [number, number]
  readonly named?: readonly string[]
}

export interface Arguments {
  readonly values: readonly Value[]
  readonly named: ReadonlyMap<string, Value>
}

const NONE: ReadonlyMap<string, Value> = new Map()

/** Splits the arguments of a call into positional and named ones, and reports those that do not fit. */
export function bindArguments(call: Call, signature: Signature, reporter: Reporter): Arguments {
  const [min, max] = signature.positional
  const usage = () => ({ help: `Write it as in ${signature.usage}.` })
  const values = call.args.filter((arg) => !arg.name).map((arg) => arg.value)
  const extra = values[max]
  if (extra) reporter.error('invalid-argument', extra, 'There is one argument too many.', usage())
  if (values.length < min)
    reporter.error('invalid-argument', call, 'An argument is missing.', usage())
  if (values.length === call.args.length) return { values, named: NONE }

  const known = signature.named ?? []
  const entries = call.args.flatMap(({ name, value }) => (name ? [{ name, value }] : []))
  for (const { name } of entries.filter((entry) => !known.includes(entry.name.text))) {
    const advice = suggest(name.text, known, usage().help)
    reporter.error('invalid-argument', name, `Unknown argument "${name.text}".`, advice)
  }
  const distinct = distinctEntries(entries, reporter)
  return { values, named: new Map(distinct.map(({ name, value }) => [name.text, value])) }
}
