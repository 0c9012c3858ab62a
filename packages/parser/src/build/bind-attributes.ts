import type { Reporter } from '../diagnostics/reporter.js'
import { suggest } from '../diagnostics/suggest.js'
import type { Call } from '../syntax/syntax-tree.js'
import { FIELD_ATTRIBUTES, MODEL_ATTRIBUTES, type AttributeInfo } from '../vocabulary/attributes.js'
import { FOREIGN_ATTRIBUTES } from '../vocabulary/foreign-words.js'
import { bindArguments, type Arguments } from './bind-arguments.js'

export interface AttributePlace<Name extends string> {
  readonly sign: '@' | '@@'
  /** Completes "… cannot stand on". */
  readonly what: string
  readonly known: Readonly<Record<Name, AttributeInfo>>
}

export interface BoundAttribute<Name extends string> extends Arguments {
  readonly name: Name
  readonly call: Call
}

/** The attributes that are known in this place, each with its arguments. The rest are reported. */
export function bindAttributes<Name extends string>(
  calls: readonly Call[],
  place: AttributePlace<Name>,
  reporter: Reporter,
): BoundAttribute<Name>[] {
  const isKnown = (name: string): name is Name => Object.hasOwn(place.known, name)
  const bound: BoundAttribute<Name>[] = []
  for (const call of calls) {
    const name = call.name.text
    if (!isKnown(name)) reportUnknown(call, place, reporter)
    else if (!place.known[name].repeats && bound.some((earlier) => earlier.name === name)) {
      const advice = { help: 'Remove one.' }
      reporter.error('duplicate', call, `${place.sign}${name} is given twice.`, advice)
    } else {
      const { values, named } = bindArguments(call, place.known[name], reporter)
      bound.push({ name, call, values, named })
    }
  }
  return bound
}

const NO_CALLS: ReadonlyMap<string, Call> = new Map()

export function callsByName(bound: readonly BoundAttribute<string>[]): ReadonlyMap<string, Call> {
  if (bound.length === 0) return NO_CALLS
  const calls = new Map<string, Call>()
  for (const { name, call } of bound) if (!calls.has(name)) calls.set(name, call)
  return calls
}

function reportUnknown(call: Call, place: AttributePlace<string>, reporter: Reporter): void {
  const name = call.name.text
  const written = place.sign + name
  const instead = FOREIGN_ATTRIBUTES.get(name.replace(/\..*/, ''))
  const isForModels = Object.hasOwn(MODEL_ATTRIBUTES, name)
  if (instead) reporter.error('unsupported', call, `There is no ${written}.`, { help: instead })
  else if (isForModels || Object.hasOwn(FIELD_ATTRIBUTES, name)) {
    reporter.error('misplaced-attribute', call, `${written} cannot stand on ${place.what}.`, {
      help: isForModels
        ? `Write @@${name} on a line of its own in a model.`
        : `Write @${name} after the type of a field.`,
    })
  } else {
    const advice = suggest(name, Object.keys(place.known))
    reporter.error('unknown-attribute', call.name, `Unknown attribute ${written}.`, advice)
  }
}
