import { expectKeys, invalid } from '@es-schema/core'
import type { ResolvedField } from '@es-schema/schema'
import type { ModelContext } from '../../execute/model-context.js'
import type { FieldUpdate } from '../update/update-script.js'
import { compileWhere, type CompiledWhere } from '../where/index.js'
import { filteredFields } from './filtered-fields.js'
import { rowChanges } from './row-operation.js'
import {
  expectNoPipeline,
  WRITE_KEYS,
  writeOptions,
  type Args,
  type WriteOptions,
} from './write-options.js'

/** The checked arguments of `updateMany` or `deleteMany`. */
export interface ChangeMany {
  readonly where: CompiledWhere
  /** See `filteredFields`. */
  readonly fields: readonly ResolvedField[] | undefined
  /** Null deletes. */
  readonly changes: readonly FieldUpdate[] | null
  readonly options: WriteOptions
}

export function parseUpdateMany(context: ModelContext, input: unknown): ChangeMany {
  const args = expectKeys(input, '', ['where', 'data', ...WRITE_KEYS])
  return { ...parseFilter(context, args), changes: rowChanges(context.model, args.data, 'data') }
}

export function parseDeleteMany(context: ModelContext, input: unknown = {}): ChangeMany {
  return { ...parseFilter(context, expectKeys(input, '', ['where', ...WRITE_KEYS])), changes: null }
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
