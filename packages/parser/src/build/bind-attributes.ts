import type { Reporter } from '../diagnostics/reporter.js'
import { suggest } from '../diagnostics/suggest.js'
import type { Call } from '../syntax/syntax-tree.js'
import { FIELD_ATTRIBUTES, MODEL_ATTRIBUTES, type AttributeInfo } from '../vocabulary/attributes.js'
import { ATTRIBUTE_HINTS } from '../vocabulary/migration-hints.js'
import { bindArguments, type Arguments } from './bind-arguments.js'

export interface AttributeOwner<Name extends string> {
  readonly sign: '@' | '@@'
  /** Completes "… cannot stand on". */
  readonly what: string
  readonly known: Readonly<Record<Name, AttributeInfo>>
}

export interface BoundAttribute<Name extends string> extends Arguments {
  readonly name: Name
  readonly call: Call
}

/**
 * The attributes that this owner can have, each with its arguments. The others are reported as
 * errors.
 */
export function bindAttributes<Name extends string>(
  calls: readonly Call[],
  owner: AttributeOwner<Name>,
  reporter: Reporter,
): BoundAttribute<Name>[] {
  const isKnown = (name: string): name is Name => Object.hasOwn(owner.known, name)
  const bound: BoundAttribute<Name>[] = []
  for (const call of calls) {
    const name = call.name.text
    if (!isKnown(name)) reportUnknown(call, owner, reporter)
    else if (!owner.known[name].repeats && bound.some((earlier) => earlier.name === name)) {
      const advice = { help: 'Remove one.' }
      reporter.error('duplicate', call, `${owner.sign}${name} is given twice.`, advice)
    } else {
      const { values, named } = bindArguments(call, owner.known[name], reporter)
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

function reportUnknown(call: Call, owner: AttributeOwner<string>, reporter: Reporter): void {
  const name = call.name.text
  const written = owner.sign + name
  const instead = ATTRIBUTE_HINTS.get(name.replace(/\..*/, ''))
  const isForModels = Object.hasOwn(MODEL_ATTRIBUTES, name)
  if (instead) reporter.error('unsupported', call, `There is no ${written}.`, { help: instead })
  else if (isForModels || Object.hasOwn(FIELD_ATTRIBUTES, name)) {
    reporter.error('misplaced-attribute', call, `${written} cannot stand on ${owner.what}.`, {
      help: isForModels
        ? `Write @@${name} on a line of its own in a model.`
        : `Write @${name} after the type of a field.`,
    })
  } else {
    const advice = suggest(name, Object.keys(owner.known))
    reporter.error('unknown-attribute', call.name, `Unknown attribute ${written}.`, advice)
  }
}
