import { expectString, invalid } from '@es-schema/core'
import { indexNameProblem } from '@es-schema/schema'
import type { ModelContext } from '../execute/model-context.js'
import type { IndexTarget } from '../query/query-context.js'

/** How many names of `withIndex` are kept, so that their calls batch. One a day or a tenant adds up. */
const KEPT_INDEXES = 1000

/**
 * The contexts of one model: on its own index, and on those that `withIndex` has named. Calls batch
 * by their context, so a client and all that `$scope` and `$extends` make from it share these.
 */
export class ModelContexts {
  readonly own: ModelContext
  readonly #contextOn: (target?: IndexTarget) => ModelContext
  readonly #others = new Map<string, ModelContext>()

  constructor(contextOn: (target?: IndexTarget) => ModelContext) {
    this.#contextOn = contextOn
    this.own = contextOn()
  }

  /** `names` is the argument of `withIndex`. */
  on(names: unknown): ModelContext {
    const others = this.#others
    const target = indexTarget(this.own, names)
    const key = `${target.isSingleIndex}:${target.index}`
    const context = others.get(key) ?? this.#contextOn(target)
    others.delete(key)
    others.set(key, context)
    if (others.size > KEPT_INDEXES) others.delete(others.keys().next().value ?? key)
    return context
  }
}

function indexTarget({ settings }: ModelContext, input: unknown): IndexTarget {
  const names = [input].flat().map((name) => expectString(name, 'index'))
  if (names.length === 0) throw invalid('index', 'The list of indexes is empty.')
  for (const name of names) {
    const problem =
      name === '' ? 'it is empty' : indexNameProblem(settings.prefix + name.replaceAll('*', 'a'))
    if (problem)
      throw invalid('index', `"${settings.prefix}${name}" cannot name an index: ${problem}.`)
  }
  const index = names.map((name) => settings.prefix + name).join(',')
  return { index, isSingleIndex: !Array.isArray(input) && !index.includes('*') }
}
