import type { SkipLines, SourceRecord } from './source-record.js'
import type { TableHeader } from './table/open-table.js'

/** One pass over the rows of a file. */
export interface RecordStream {
  /** Only a table has a header. */
  readonly header?: TableHeader
  /** Where the rows of a JSON file stand, as `--at` would say it. */
  readonly at?: string
  readonly batches: AsyncIterable<readonly SourceRecord[]>
  /** Only NDJSON and delimited text can do this. */
  readonly skipLines?: SkipLines | undefined
}
