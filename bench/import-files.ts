import { createWriteStream, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { stringify } from 'csv-stringify/sync'
import { product } from './products.js'

export type Format = 'NDJSON' | 'CSV' | 'dump'

/** The path of a file of products, which is written unless the folder has it. */
export async function rowsFile(folder: string, format: Format, count: number): Promise<string> {
  const path = join(folder, `${count}.${format.toLowerCase()}`)
  if (!existsSync(path)) await pipeline(lines(format, count), createWriteStream(path))
  return path
}

function* lines(format: Format, count: number) {
  const wrap = (row: { id: string }) =>
    format === 'dump' ? { _index: 'products', _id: row.id, _score: 1, _source: row } : row
  for (let from = 0; from < count; from += 1000) {
    const length = Math.min(1000, count - from)
    const rows = Array.from({ length }, (_, at) => product(`p${from + at}`, from + at))
    yield format === 'CSV'
      ? stringify(rows, {
          header: from === 0,
          cast: { boolean: String, date: (date) => date.toISOString() },
        })
      : rows.map((row) => `${JSON.stringify(wrap(row))}\n`).join('')
  }
}
