import type { ModelContext } from '../execute/model-context.js'
import { WriteBuffer } from '../execute/write/write-buffer.js'
import type { CompiledBulk } from '../query/request/bulk-request.js'
import { compileRowOperation } from '../query/write/compile-row-operation.js'
import {
  entryKeys,
  parseRowOperation,
  type RowMethodName,
} from '../query/write/parse-row-operation.js'
import type { CompiledRowWrite } from '../query/write/row-write.js'
import type { WriterEntryOperation, WriterOperation } from '../query/write/writer.js'
import { asyncMethod } from './method.js'
import type { Writer } from './types/writer.js'
import type { UntypedModel } from './untyped-model.js'

/** The object that `writer()` gives. Its five writes are methods like any other, over one buffer. */
export function openWriter(
  context: ModelContext,
  compiled: CompiledBulk,
  operation: WriterOperation,
): Writer<UntypedModel> {
  const buffer = new WriteBuffer(context, compiled, operation)
  const { scope, options } = operation
  const { pipeline } = options
  function bind(name: RowMethodName) {
    const method = asyncMethod({
      keys: entryKeys(name),
      parse: ({ model, prefix }, args, data): WriterEntryOperation => {
        const write = parseRowOperation(model, name, args, { path: '', prefix, pipeline, scope })
        return { kind: 'writerEntry', write, data }
      },
      compile: (_, { write }): CompiledRowWrite => ({
        ...compiled,
        actions: [compileRowOperation(write)],
      }),
      fitsEachRow: true,
      execute: (_, entry, parsed) => buffer.add(entry, parsed),
    })
    return (input: unknown) => method.call(context, `writer.${name}`, input)
  }
  return {
    create: bind('create'),
    save: bind('save'),
    update: bind('update'),
    upsert: bind('upsert'),
    delete: bind('delete'),
    flush: () => buffer.flush(),
    close: () => buffer.close(),
    [Symbol.asyncDispose]: async () => void (await buffer.close()),
  }
}
