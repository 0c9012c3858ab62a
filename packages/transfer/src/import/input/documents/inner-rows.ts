import { isRecord } from '@es-schema/schema'
import { shellWord } from '../../../shell-word.js'
import type { Columns } from '../../rows/columns.js'
import { brokenRecord, valueIn, type SourceRecord, type Warn } from '../source-record.js'
import { innerRecord, withColumn } from './reshape-record.js'

const MAX_LISTED = 20

/** Follows the keys of `--at` from an object to the row inside it, and notes what it passes by. */
export class InnerRows {
  readonly #leftOut = new Set<string>()

  constructor(private readonly columns: Columns | undefined) {}

  /**
   * The keys to follow in an object that came from no list. A rejects file holds the items of the
   * list, so the end of the path counts too. None, if the object is a plain row.
   */
  keysIn(record: SourceRecord, path: readonly string[]): readonly string[] {
    if (path.length === 0) return path
    const start = path.findIndex((key, position) => {
      const [value, isField] = [valueIn(record, key), this.columns?.isKnown(key)]
      return isRecord(value) ? position === 0 || !isField : value === null && !isField
    })
    return start === -1 ? [] : path.slice(start)
  }

  /** A row takes from the objects around it the id that it lacks, and what `--column` names. */
  descend(record: SourceRecord, keys: readonly string[]): SourceRecord {
    let row = record
    for (const key of keys) {
      const inner = valueIn(row, key)
      if (!isRecord(inner)) {
        if (row === record && inner === undefined) return record
        return brokenRecord(record.line, record.raw, `The row has no object at "${key}".`)
      }
      row = this.#enter(row, key)
    }
    return row
  }

  end(warn: Warn): void {
    const [first] = this.#leftOut
    if (first === undefined) return
    const names = [...this.#leftOut].map((name) => JSON.stringify(name)).join(', ')
    warn(
      `What stands beside the rows was left out: ${names}. To keep one, use --column ${shellWord(`${first}=FIELD`)}.`,
    )
  }

  #enter(outer: SourceRecord, key: string): SourceRecord {
    const { columns } = this
    const isId = (name: string) => (columns ? columns.fillsId(name) : /^_?id$/.test(name))
    let row: SourceRecord = { ...innerRecord(outer, key), path: [...(outer.path ?? []), key] }
    const hasId = row.names.some(isId)
    outer.names.forEach((name, position) => {
      const value = outer.values[position]
      if (name === key) return
      if (isId(name) ? !hasId : columns?.isRenamed(name) && !row.names.includes(name))
        row = withColumn(row, name, value)
      else if (value === null || isId(name) || columns?.isIgnored(name)) return
      else if (this.#leftOut.size < MAX_LISTED) this.#leftOut.add(name)
    })
    return row
  }
}
