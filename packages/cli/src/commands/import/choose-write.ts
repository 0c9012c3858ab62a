import type { EsClientBase } from '@es-schema/runtime'
import { coreOf } from '@es-schema/runtime/internal'
import { CommandError } from '../../program/command-error.js'
import { modelCalls, type LoadArgs } from '../transfer/model-calls.js'
import type { Survey } from './survey.js'

/** The call that writes this file. It refuses one that would lose more than the user asked for. */
export async function chooseWrite(
  es: EsClientBase,
  { reader, rows, unfilled }: Survey,
  signal: AbortSignal,
): Promise<(args: LoadArgs) => Promise<{ count: number }>> {
  const { model } = reader.columns
  const { replace, discardWrites = false, dropVectors } = reader.conventions.options
  const calls = modelCalls(es, model)
  if (replace && rows === 0) {
    throw new CommandError(
      `The file has no rows, so --replace would leave ${model.name} empty.`,
      'Check what made the file. To delete all rows, call deleteMany.',
    )
  }
  if (replace) return (args) => calls.reload({ ...args, discardWrites })

  await es.$connect({ signal })
  const core = coreOf(es)
  const kind = await core.sync.prepare(model, core.contextOn(model).index, signal)
  if (kind === 'dataStream') return (args) => calls.createMany(args)
  const vector = unfilled.find(({ type }) => type.name === 'Vector')
  const overwrites = rows > 0 && !model.idFields.some((field) => unfilled.includes(field))
  if (vector && overwrites && !dropVectors && (await calls.count({ signal })) > 0) {
    throw new CommandError(
      `The file has no column for ${vector.path}, so each row that it overwrites would lose its vector.`,
      'Add the column, or accept that with --drop-vectors.',
    )
  }
  return (args) => calls.saveMany(args)
}
