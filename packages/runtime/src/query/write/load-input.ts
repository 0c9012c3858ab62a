import { childPath, EsError, expected, expectKeys, invalid, isEsError } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import { MAX_BULK_ROWS } from '../request/bulk-request.js'
import { confineWrite } from '../scope/confine-write.js'
import { withScopeValues } from '../scope/scope-values.js'
import type { Scope } from '../scope/scope.js'
import { longLived } from './long-lived.js'
import { entryKeys, parseRowOperation, ROW_METHOD_NAMES } from './parse-row-operation.js'
import { parseCreate, parseOverwrite, parseSave, type WholeRowOptions } from './parse-whole-row.js'
import type { RowOperation } from './row-operation.js'

/** What each item of a load is: the data of a row, or an entry of `bulk`. */
export interface ItemFormat extends WholeRowOptions {
  readonly kind: 'create' | 'save' | 'overwrite' | 'entry'
  readonly scope: Scope | undefined
  /** The client's, for the name of an entry's pipeline. */
  readonly prefix: string
}

/** The items of a load. They become operations one by one, as there is room for them. */
export interface LoadInput {
  readonly items: Iterable<unknown> | AsyncIterable<unknown>
  /** Of the argument. */
  readonly path: string
  readonly format: ItemFormat
  /** Of an array, which was checked whole. Undefined for any other iterable. */
  readonly length: number | undefined
  /** The operations of an array's first items. */
  readonly head: readonly RowOperation[]
}

const WHOLE_ROW_PARSERS = { create: parseCreate, save: parseSave, overwrite: parseOverwrite }

export function parseLoadInput(
  model: ResolvedModel,
  items: unknown,
  path: string,
  format: ItemFormat,
): LoadInput {
  if (Array.isArray(items)) {
    const copy = Array.from<unknown>(items)
    return {
      items: copy,
      path,
      format,
      length: copy.length,
      head: checkAll(model, copy, path, format),
    }
  }
  if (!isIterable(items)) throw expected(path, 'a list, an iterable or an async iterable', items)
  return { items, path, format, length: undefined, head: [] }
}

export function parseLoadItem(
  model: ResolvedModel,
  item: unknown,
  path: string,
  format: ItemFormat,
): RowOperation {
  const { kind, scope } = format
  if (kind === 'entry') return parseEntry(model, item, path, format)
  const write = WHOLE_ROW_PARSERS[kind](
    model,
    scope ? withScopeValues(scope, item, path) : item,
    path,
    format,
  )
  return scope ? confineWrite(scope, write, path) : write
}

export function isIterable(value: unknown): value is LoadInput['items'] {
  const isObject = typeof value === 'object' && value !== null
  return isObject && (Symbol.iterator in value || Symbol.asyncIterator in value)
}

/** Only the first operations are kept: parsing the rest again while the server is busy costs less. */
function checkAll(
  model: ResolvedModel,
  items: readonly unknown[],
  path: string,
  format: ItemFormat,
): RowOperation[] {
  const head: RowOperation[] = []
  try {
    items.forEach((item, position) => {
      const operation = parseLoadItem(model, item, `${path}[${position}]`, format)
      if (position < MAX_BULK_ROWS) head.push(longLived(operation))
    })
    return head
  } catch (error) {
    if (!isEsError(error, 'VALIDATION')) throw error
    throw new EsError('VALIDATION', `${error.message} Nothing was written.`, error.meta)
  }
}

function parseEntry(
  model: ResolvedModel,
  input: unknown,
  entryPath: string,
  { prefix, pipeline, scope }: ItemFormat,
): RowOperation {
  const entry = expectKeys(input, entryPath, ROW_METHOD_NAMES, 'operation')
  const [name, second] = ROW_METHOD_NAMES.filter((each) => entry[each] !== undefined)
  if (!name || second)
    throw invalid(entryPath, `An entry has exactly one of: ${ROW_METHOD_NAMES.join(', ')}.`)
  const path = childPath(entryPath, name)
  const args = expectKeys(entry[name], path, entryKeys(name))
  return parseRowOperation(model, name, args, { path, prefix, pipeline, scope })
}
