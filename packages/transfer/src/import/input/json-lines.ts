import { jsonRecord } from './json-record.js'
import { checkRowSize, type SourceRecord } from './source-record.js'

/** Reads NDJSON. A line that is not JSON is a bad row, and does not affect the others. */
export async function* jsonLines(
  chunks: AsyncIterable<string>,
  maxRowSize: number,
): AsyncGenerator<SourceRecord[]> {
  let line = 0
  let rest = ''
  function recordsOf(lines: readonly string[]): SourceRecord[] {
    return lines.flatMap((text) => {
      checkRowSize(text.length, ++line, maxRowSize)
      // Also takes off the byte-order mark of a file that was appended.
      const raw = text.trim()
      return raw === '' ? [] : jsonRecord(line, raw)
    })
  }
  for await (const chunk of chunks) {
    const lines = chunk.split(/\r\n?|\n/)
    lines[0] = rest + (lines[0] ?? '')
    rest = lines.pop() ?? ''
    yield recordsOf(lines)
    checkRowSize(rest.length, line + 1, maxRowSize)
  }
  yield recordsOf([rest])
}
