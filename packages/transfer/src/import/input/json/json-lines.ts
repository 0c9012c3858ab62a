import type { SourceRecord } from '../source-record.js'
import { textLines } from '../text-lines.js'
import { jsonRecord } from './json-record.js'

/** Reads NDJSON. A line that is not JSON is a bad row, and does not affect the others. */
export async function* jsonLines(
  chunks: AsyncIterable<string>,
  maxRowSize: number,
  isSkipped: (line: string) => boolean,
): AsyncGenerator<SourceRecord[]> {
  for await (const lines of textLines(chunks, 1, maxRowSize)) {
    const records: SourceRecord[] = []
    for (const { line, text } of lines) {
      // Also takes off the byte-order mark of a file that was appended.
      const raw = text.trim()
      if (raw !== '' && !isSkipped(raw)) records.push(jsonRecord(line, raw))
    }
    yield records
  }
}
