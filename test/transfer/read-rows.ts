import { Readable } from 'node:stream'
import { parseSchema } from '@es-schema/parser'
import { resolveModel } from '@es-schema/schema'
import { checkFile } from '../../packages/transfer/src/import/check-file.js'
import { fileWarnings } from '../../packages/transfer/src/import/file-warnings.js'
import { ByteSource } from '../../packages/transfer/src/import/input/byte-source.js'
import { openRecords } from '../../packages/transfer/src/import/input/open-records.js'
import { Columns } from '../../packages/transfer/src/import/rows/columns.js'

/** Functions that read a file into the first model of a schema as an import does, with no server. */
export function readerFor(text) {
  const { schema, diagnostics } = parseSchema(text)
  if (!schema) throw new Error(`${diagnostics[0].message}\n${text}`)
  const model = resolveModel(schema, schema.models[0])

  /** `content` may be a list of chunks. `rejects` is the text of the rejects file. */
  async function read(content, flags = {}) {
    const options = { maxRowSize: 10, ...flags }
    const chunks = [content].flat().map((chunk) => Buffer.from(chunk))
    const source = await ByteSource.open(Readable.from(chunks), new AbortController().signal)
    const columns = new Columns(model, options)
    const [rows, problems, warnings, rejected] = [[], [], [], []]
    try {
      const first = await openRecords(source, columns, options, (text) => warnings.push(text))
      const checked = await checkFile(first, columns, options, () => {})
      warnings.push(...fileWarnings(checked))
      for await (const batch of (await openRecords(source, columns, options, () => {})).batches) {
        for (const record of batch) {
          const result = checked.reader.read(record)
          if (result.problems.length === 0) rows.push(result.row)
          else rejected.push(record.raw)
          problems.push(...result.problems.map((problem) => ({ line: record.line, ...problem })))
        }
      }
      const rejects = [first.header?.raw ?? [], rejected].flat().join('\n')
      return { rows, problems, warnings, rejects }
    } finally {
      await source.close()
    }
  }

  /** The message and the next step with which a file is refused. */
  function refusal(content, flags) {
    return read(content, flags).then(
      ({ rows, problems }) => `Not refused: ${rows.length} rows, ${JSON.stringify(problems)}`,
      (error) => `${error.message} ${error.nextStep}`,
    )
  }
  return { read, refusal }
}

export const ndjson = (...values) => values.map((value) => `${JSON.stringify(value)}\n`).join('')
