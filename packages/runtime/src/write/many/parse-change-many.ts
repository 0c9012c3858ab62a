import type { ResolvedField } from '@es-schema/schema'
import type { ModelContext } from '../../client/model-context.js'
import { expectKeys, invalid } from '../../errors/index.js'
import { compileWhere, type CompiledWhere } from '../../filter/index.js'
import { filteredFields } from './filtered-fields.js'
import { rowChanges } from '../operations.js'
import type { Change } from '../changes/update-script.js'
import { expectNoPipeline, WRITE_KEYS, writeOptions } from '../write-options.js'
import type { Args, WriteOptions } from '../write-options.js'

/** The checked arguments of `updateMany` or `deleteMany`. */
export interface ChangeMany {
  readonly where: CompiledWhere
  /** See `filteredFields`. */
  readonly fields: readonly ResolvedField[] | undefined
  /** Null deletes. */
  readonly changes: readonly Change[] | null
  readonly options: WriteOptions
}

export function parseUpdateMany(context: ModelContext, given: unknown): ChangeMany {
  const args = expectKeys(given, '', ['where', 'data', ...WRITE_KEYS])
  return { ...parseFilter(context, args), changes: rowChanges(context.model, args.data, 'data') }
}

export function parseDeleteMany(context: ModelContext, given: unknown = {}): ChangeMany {
  return { ...parseFilter(context, expectKeys(given, '', ['where', ...WRITE_KEYS])), changes: null }
}

function parseFilter(context: ModelContext, args: Args): Omit<ChangeMany, 'changes'> {
  expectNoPipeline(args.pipeline, 'pipeline')
  if ('where' in args && args.where === undefined)
    throw invalid('where', 'It is undefined. To mean all rows, pass `{}` or leave it out.')
  return {
    where: compileWhere(context, args.where, { strict: true }),
    fields: filteredFields(context.model, args.where),
    options: writeOptions(context, args),
  }
}
