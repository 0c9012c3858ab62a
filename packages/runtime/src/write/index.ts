import { CALL_KEYS, callOptions, expectKeys, indexPath, type EsRequest } from '@es-schema/core'
import type { Inspector, ModelContext, ModelMethod } from '../execute/model-context.js'
import { changeMany, inspectChangeMany } from '../execute/write/change-many.js'
import { reload } from '../execute/write/reload.js'
import { inspectMany, writeMany } from '../execute/write/write-many.js'
import { inspectRow, writeRow } from '../execute/write/write-row.js'
import { writer } from '../execute/write/writer.js'
import { parseDeleteMany, parseUpdateMany } from '../query/write/change-many.js'
import { parseBulk, parseCreateMany, parseSaveMany } from '../query/write/load.js'
import { OPERATION_NAMES } from '../query/write/row-operation.js'

interface Write {
  readonly method: ModelMethod
  readonly inspector: Inspector
}

const INSPECTABLE: Record<string, Write> = {
  ...Object.fromEntries(
    OPERATION_NAMES.map((name): [string, Write] => [
      name,
      {
        method: (context, args) => writeRow(name, context, args),
        inspector: (context, args) => inspectRow(name, context, args),
      },
    ]),
  ),
  createMany: write(parseCreateMany, writeMany, inspectMany),
  saveMany: write(parseSaveMany, writeMany, inspectMany),
  bulk: write(parseBulk, writeMany, inspectMany),
  updateMany: write(parseUpdateMany, changeMany, inspectChangeMany),
  deleteMany: write(parseDeleteMany, changeMany, inspectChangeMany),
  refresh: write(
    (_, args = {}) => callOptions(expectKeys(args, '', CALL_KEYS)),
    async (context, call) => {
      await context.ready(call.signal)
      await context.freshness.refresh(context.index, call)
    },
    ({ index }) => ({ method: 'POST', path: indexPath(index, '_refresh') }),
  ),
}

export const WRITE_METHODS: Record<string, ModelMethod> = {
  ...partOfEach('method'),
  writer,
  reload,
}
export const WRITE_INSPECTORS: Record<string, Inspector> = partOfEach('inspector')

function write<Parsed>(
  parse: (context: ModelContext, args: unknown) => Parsed,
  run: (context: ModelContext, parsed: Parsed) => Promise<unknown>,
  inspect: (context: ModelContext, parsed: Parsed) => EsRequest,
): Write {
  return {
    method: async (context, args) => run(context, parse(context, args)),
    inspector: (context, args) => inspect(context, parse(context, args)),
  }
}

function partOfEach<Part extends keyof Write>(part: Part): Record<string, Write[Part]> {
  return Object.fromEntries(Object.entries(INSPECTABLE).map(([name, each]) => [name, each[part]]))
}
