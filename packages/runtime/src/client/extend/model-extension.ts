import { own, type ResolvedModel } from '@es-schema/schema'
import { bulkArguments } from '../../query/write/load.js'
import { ROW_METHOD_NAMES } from '../../query/write/parse-row-operation.js'
import { copyArguments } from '../copy-arguments.js'
import type { Method } from '../method.js'
import { selectComputed } from './computed-fields.js'
import {
  ALL_MODELS,
  ALL_OPERATIONS,
  computedFieldsOf,
  type ComputedField,
  type Extension,
  type Hook,
} from './parse-extension.js'
import { withoutComputed } from './percolated-rows.js'
import { RESULT_ROWS, type RowMapper } from './result-rows.js'

type Call = (input: unknown) => unknown

/** What a client's extensions, in the order of their `$extends`, do to one model. */
export class ModelExtension {
  readonly #model: ResolvedModel
  readonly #extensions: readonly Extension[]
  /** Gives the client without its last extension. */
  readonly #parent: () => object
  /** The fields of each extension that computes some. */
  readonly #computed: readonly (readonly ComputedField[])[]

  constructor(model: ResolvedModel, extensions: readonly Extension[], parent: () => object) {
    this.#model = model
    this.#extensions = extensions
    this.#parent = parent
    this.#computed = extensions
      .map((extension) => computedFieldsOf(extension, model))
      .filter((fields) => fields.length > 0)
  }

  /** The call with its computed fields, and its hooks around that. It is put together on first use. */
  around(name: string, { returns }: Method, call: Call): Call {
    let extended: Call | undefined
    return (input) => (extended ??= this.#extend(name, returns, call))(input)
  }

  /** The arguments as the method gets them if no hook changes them. */
  inspected(name: string, input: unknown): unknown {
    if (!own<unknown>(RESULT_ROWS, name)) return input
    return this.#computed.reduceRight(
      (args, fields) => selectComputed(this.#model, fields, args).args,
      this.#storedRows(name, input),
    )
  }

  /** The model's object with the members of `model`. A later one replaces an earlier one. */
  withMembers<Client extends object>(client: Client): Client {
    for (const { members } of this.#extensions)
      for (const key of [ALL_MODELS, this.#model.property])
        Object.defineProperties(client, members.get(key) ?? {})
    return Object.defineProperties(client, {
      $name: { value: this.#model.name },
      $parent: { get: this.#parent },
    })
  }

  #extend(name: string, returns: Method['returns'], call: Call): Call {
    if (returns === 'writer') return (input) => this.#hookedWriter(call(input) as object)
    const mapRows = own<unknown>(RESULT_ROWS, name) as RowMapper | null | undefined
    const computing = mapRows
      ? this.#computed.reduce<Call>(
          (inner, fields) => async (input) => {
            const { args, finish } = selectComputed(this.#model, fields, input)
            return mapRows(await inner(args), finish)
          },
          name === 'percolate' ? (input) => call(this.#storedRows(name, input)) : call,
        )
      : call
    const hooked = this.#hooked(name, computing)
    if (returns === 'promise' || hooked === call) return hooked
    return async function* (input) {
      yield* (await hooked(input)) as AsyncIterable<unknown>
    }
  }

  #storedRows(name: string, input: unknown): unknown {
    return name === 'percolate' ? withoutComputed(this.#model, this.#extensions, input) : input
  }

  #hookedWriter(writer: object): object {
    const calls = writer as Record<string, Call>
    const hooked = Object.entries(calls)
      .filter(([name]) => ROW_METHOD_NAMES.some((each) => each === name))
      .map(([name, call]) => [name, this.#hooked(`writer.${name}`, call)] as const)
    return { ...writer, ...Object.fromEntries(hooked) }
  }

  /** The first extension's hooks are the outermost, and within one, the most specific. */
  #hooked(operation: string, call: Call): Call {
    const { name: model, property } = this.#model
    const hooks = this.#extensions
      .flatMap(({ hooks, hookForAll }) => [
        ...[property, ALL_MODELS].flatMap((key) =>
          [operation, ALL_OPERATIONS].map((name) => hooks.get(key)?.get(name)),
        ),
        hookForAll,
      ])
      .filter((hook): hook is Hook => hook !== undefined)
    if (hooks.length === 0) return call
    const chain = hooks.reduceRight<Call>((inner, hook) => {
      const query = async (args: unknown) => await inner(args)
      return (args) => hook({ model, operation, args, query })
    }, call)
    // A hook may change its arguments in place, and the caller's must stay as they are.
    return async (input = {}) => await chain(copyArguments(hookArguments(operation, input)))
  }
}

/** A hook gets `bulk` in its long form, so that `args` is always an object. */
function hookArguments(operation: string, input: unknown): unknown {
  return operation === 'bulk' ? bulkArguments(input) : input
}
