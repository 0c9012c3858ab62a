import { CALL_KEYS, callOptions } from '../client/call-options.js'
import type { Inspector, ModelContext, ModelMethod } from '../client/model-context.js'
import { indexPath, type EsRequest } from '../connection/index.js'
import { expectKeys } from '../errors/index.js'
import { changeMany, inspectChangeMany } from './many/change-many.js'
import { OPERATION_NAMES } from './operations.js'
import { parseDeleteMany, parseUpdateMany } from './many/parse-change-many.js'
import { parseBulk, parseCreateMany, parseSaveMany } from './many/parse-load.js'
import { reload } from './many/reload.js'
import { inspectMany, writeMany } from './many/write-many.js'
import { inspectRow, writeRow } from './write-row.js'
import { writer } from './many/writer.js'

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
