import type { EsClientBase } from '@es-schema/runtime'
import { coreOf } from '@es-schema/runtime/internal'
import { modelCalls, type BulkCallArgs } from '../model-calls.js'
import { TransferError } from '../transfer-error.js'
import { generatesIds, type CheckedFile } from './check-file.js'

/**
 * Chooses the method that writes the rows: `reload` to replace, `createMany` for a data stream,
 * else `saveMany`. It refuses a write that would lose more than the user asked for.
 */
export async function chooseWrite(
  es: EsClientBase,
  checked: CheckedFile,
  signal: AbortSignal,
): Promise<(args: BulkCallArgs) => Promise<{ count: number }>> {
  const { reader, rows, unfilled } = checked
  const { model } = reader.columns
  const { replace, discardWrites = false, dropVectors } = reader.conventions.options
  const calls = modelCalls(es, model)
  if (replace && rows === 0) {
    throw new TransferError(
      `The file has no rows, so --replace would leave ${model.name} empty.`,
      'Check what made the file. To delete all rows, call deleteMany.',
    )
  }
  if (replace) return (args) => calls.reload({ ...args, discardWrites })

  await es.$connect({ signal })
  const core = coreOf(es)
  const kind = await core.sync.prepare(model, core.contextOn(model).index, signal)
  if (kind === 'dataStream') return (args) => calls.createMany(args)
  const vector = unfilled.find(({ traits }) => traits.kind === 'vector')
  const overwrites = rows > 0 && !generatesIds(checked)
  if (vector && overwrites && !dropVectors && (await calls.count({ signal })) > 0) {
    throw new TransferError(
      `The file has no column for ${vector.path}, so each row that it overwrites would lose its vector.`,
      'Add the column, or accept that with --drop-vectors.',
    )
  }
  return (args) => calls.saveMany(args)
}
