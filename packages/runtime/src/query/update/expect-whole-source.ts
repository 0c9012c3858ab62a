import { EsError, memoize } from '@es-schema/core'
import { allFields, isJsonObject, type JsonValue, type ResolvedModel } from '@es-schema/schema'
import type { FieldUpdate } from './update-script.js'

/** The fields that the mapping keeps out of `_source`. */
const unstoredFields = memoize((model: ResolvedModel) => {
  const filter = model.declared.mapping?._source
  if (!isJsonObject(filter)) return []
  const [includes, excludes] = [patternsOf(filter.includes), patternsOf(filter.excludes)]
  return allFields(model).filter(({ origin, embedded, storedPath }) => {
    const matches = (pattern: RegExp) => pattern.test(storedPath)
    const isLeftOut = excludes.some(matches) || (includes.length > 0 && !includes.some(matches))
    return origin === 'source' && !embedded && isLeftOut
  })
})

/** The server builds an updated row from `_source`, so what is not in there would leave the index. */
export function expectWholeSource(model: ResolvedModel, updates: readonly FieldUpdate[]): void {
  const erased = unstoredFields(model).find(
    ({ storedPath }) =>
      !updates.some(({ op, name }) => op === 'set' && `${storedPath}.`.startsWith(`${name}.`)),
  )
  if (!erased) return
  const message = `The mapping keeps \`${erased.path}\` out of _source, so this update would erase it. Set it too, or use \`save\`.`
  throw new EsError('UNSUPPORTED', message, { feature: 'a partial _source', field: erased.path })
}

/** A pattern covers what is below the paths that it matches, too. */
function patternsOf(input: JsonValue | undefined): RegExp[] {
  const patterns = [input].flat().filter((pattern) => typeof pattern === 'string')
  return patterns.map((pattern) => {
    const source = pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '.*')
    return new RegExp(`^${source}(\\.|$)`)
  })
}
