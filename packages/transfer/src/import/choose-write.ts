import type { EsClientBase } from '@es-schema/runtime'
import { coreOf, ROW_ORIGIN } from '@es-schema/runtime/internal'
import { modelCalls, type BulkCallArgs } from '../model-calls.js'
import { TransferError } from '../transfer-error.js'
import { generatesIds, type CheckedFile } from './check-file.js'
import type { TracedRow } from './load-rows.js'

/**
 * Chooses the method that writes the rows: `reload` to replace, `createMany` for a data stream,
 * `bulk` where some rows must not overwrite, else `saveMany`. It refuses a write that would lose more than the user asked for.
 */
export async function chooseWrite(
  es: EsClientBase,
  checked: CheckedFile,
  signal: AbortSignal,
): Promise<(args: BulkCallArgs) => Promise<{ count: number }>> {
  const { reader, rows, unfilled, hasCreates } = checked
  const { model } = reader.columns
  const { replace, discardWrites = false, dropVectors } = reader.conventions.options
  const calls = modelCalls(es, model)
  if (replace && rows === 0) {
    throw new TransferError(
      `The file has no rows, so --replace would leave ${model.name} empty.`,
      'Check what made the file. To delete all rows, call deleteMany.',
    )
  }

  await es.$connect({ signal })
  const core = coreOf(es)
  const kind = await core.sync.prepare(model, core.contextOn(model).index, signal)
  if (replace) {
    // The client is in `manual` mode, so that an index which exists is not rebuilt just to be replaced.
    if (kind === 'missing' && !model.declared.external) await es.$schema.push({ signal })
    return (args) => calls.reload({ ...args, discardWrites })
  }
  if (kind === 'dataStream') return (args) => calls.createMany(args)
  const vector = unfilled.find(({ traits }) => traits.kind === 'vector')
  const overwrites = rows > 0 && !generatesIds(checked)
  if (vector && overwrites && !dropVectors && (await calls.count({ signal })) > 0) {
    throw new TransferError(
      `The file has no column for ${vector.path}, so each row that it overwrites would lose its vector.`,
      'Add the column, or accept that with --drop-vectors.',
    )
  }
  if (!hasCreates) return (args) => calls.saveMany(args)
  return ({ data, ...args }) => calls.bulk({ ...args, operations: asEntries(data) })
}

async function* asEntries(rows: AsyncIterable<TracedRow>): AsyncGenerator<TracedRow> {
  for await (const data of rows) {
    const origin = data[ROW_ORIGIN]
    yield { [origin?.isCreate ? 'create' : 'save']: { data }, [ROW_ORIGIN]: origin }
  }
}
