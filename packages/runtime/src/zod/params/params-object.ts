import { invalid, isEsError, isPlainObject, unknownName } from '@es-schema/core'
import { own } from '@es-schema/schema'
import { z } from 'zod'
import { runCheck } from '../client-check.js'
import { POSITIONS } from './list-params.js'
import type { Param } from './param.js'
import { readParams, type GivenParam } from './read-params.js'

type Payload = z.core.ParsePayload
type Args = Record<string, unknown>

interface Definition extends z.core.$ZodObjectDef {
  readonly params: ReadonlyMap<string, Param>
  readonly ignoresUnknown: boolean
  readonly defaults: Args
}

/**
 * A zod object of the parameters, which parses to the call's arguments. With a `transform` in its
 * place, `z.toJSONSchema` would throw.
 */
export const ParamsObject = z.core.$constructor<z.ZodObject, Definition>(
  'ParamsObject',
  (schema, def) => {
    z.ZodObject.init(schema, def)
    const parse = schema._zod.parse.bind(schema._zod)
    schema._zod.parse = (payload, context) => {
      const known = payload.issues.length
      let given: GivenParam[] = []
      runCheck((value, path) => (given = readParams(value, path)), payload)
      payload.value = coerced(def, given, payload)
      const finish = (parsed: Payload) => {
        if (parsed.issues.length === known) parsed.value = argsOf(def, parsed)
        return parsed
      }
      const result = parse(payload, context)
      return result instanceof Promise ? result.then(finish) : finish(result)
    }
  },
)

/** The value of each parameter that is given, in the form that its schema checks. */
function coerced(def: Definition, given: readonly GivenParam[], payload: Payload): Args {
  const values = Object.create(null) as Args
  for (const { key, spelling, text } of given) {
    const param = def.params.get(key)
    if (!param && def.ignoresUnknown) continue
    reportAs(param?.name ?? spelling, payload, () => {
      if (!param) throw unknownName('', spelling, 'parameter', Object.keys(def.shape))
      const { name, value, isList, splits } = param
      const items = (splits ? text.split(',') : [text]).map((item) => value.coerce?.(item) ?? item)
      if (isList) for (const item of items) ((values[name] ??= []) as unknown[]).push(item)
      else if (name in values) throw invalid('', 'It takes one value, but has several.')
      else values[name] = items[0]
    })
  }
  return values
}

function argsOf({ params, defaults }: Definition, payload: Payload): Args {
  const values = payload.value as Args
  const args = { where: {} }
  for (const param of params.values()) {
    const value = own(values, param.name)
    if (value === undefined) continue
    const { convert = (same: unknown) => same } = param.value
    reportAs(param.name, payload, () => {
      const other = POSITIONS.includes(param.name) && POSITIONS.find((name) => name in args)
      if (other) throw invalid('', `It cannot be combined with \`${other}\`.`)
      merge(args, param.toArgs(Array.isArray(value) ? value.map(convert) : convert(value)))
    })
  }
  return { ...defaults, ...args }
}

function merge(target: Args, added: Args): void {
  for (const [key, value] of Object.entries(added)) {
    const present = own(target, key)
    if (present === undefined) target[key] = value
    else if (isPlainObject(present) && isPlainObject(value)) merge(present, value)
    else throw invalid('', `Another parameter gives this field's \`${key}\` too.`)
  }
}

/** Turns a `VALIDATION` error into an issue of the parameter. */
function reportAs(name: string, payload: Payload, work: () => void): void {
  try {
    work()
  } catch (error) {
    if (!isEsError(error, 'VALIDATION')) throw error
    const message = error.message.replace(/^Invalid [^:]*: /, '')
    payload.issues.push({ code: 'custom', input: payload.value, path: [name], message })
  }
}
