import { formatCount, isRecord } from '@es-schema/schema'
import { shellWord } from '../../../shell-word.js'
import { TransferError } from '../../../transfer-error.js'
import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import { brokenRecord, type SourceRecord, type Warn } from '../source-record.js'
import { applyKey } from './apply-key.js'
import { idText, innerRecord } from './reshape-record.js'

/** What a hit, a bulk action or a row of Kibana's says about its document. */
export interface Metadata {
  readonly index: unknown
  readonly id: unknown
  readonly routing: unknown
}

/** Turns documents of an index into rows, and keeps those of several indexes from being mixed. */
export class IndexDocuments {
  readonly #indexes = new Set<string>()
  readonly #wanted: RegExp | undefined
  #taken = 0
  #passedOver = 0

  constructor(
    private readonly columns: Columns | undefined,
    private readonly options: ImportOptions,
  ) {
    const escaped = options.fromIndex?.map((name) => name.replace(/[^\w*]/g, '\\$&'))
    this.#wanted = escaped && new RegExp(`^(?:${escaped.join('|').replaceAll('*', '.*')})$`)
  }

  fromHit(record: SourceRecord, hit: Record<string, unknown>): SourceRecord | undefined {
    const { _index: index, _id: id, _routing, routing, fields } = hit
    if (hit.found === false || 'error' in hit)
      return brokenRecord(record.line, record.raw, 'The server gave no document for this id.')
    if (!isRecord(hit._source)) {
      throw new TransferError(
        `The hit on line ${record.line} has no _source${fields ? ', only "fields", which holds what was indexed and not the whole document' : ''}.`,
        'Search again with "_source": true, and import that response.',
      )
    }
    const metadata = { index, id, routing: _routing ?? routing }
    if (isRecord(fields)) metadata.routing ??= [fields._routing].flat()[0]
    return this.read(innerRecord(record, '_source'), metadata)
  }

  /** The row with its id and routing. Undefined if `--from-index` leaves it out. */
  read(source: SourceRecord, { index, id, routing }: Metadata): SourceRecord | undefined {
    const name = idText(index)
    if (name !== undefined && this.#indexes.size < 20) this.#indexes.add(name)
    if (name !== undefined && this.#wanted?.test(name) === false) return void this.#passedOver++
    this.#taken++
    // `end` refuses such a file. A fault in another index's rows would only hide that cause.
    if (!this.#wanted && this.#indexes.size > 1) return undefined
    const key = { id: idText(id), routing: idText(routing) }
    const row = { ...source, key }
    return this.columns && !source.problem ? applyKey(row, key, this.columns) : row
  }

  end(warn: Warn): void {
    const names = [...this.#indexes]
    const choose = `Choose with ${names
      .map((name) => `--from-index ${shellWord(name)}`)
      .slice(0, 3)
      .join(' or ')}. To load them all into one model, use --from-index "*".`
    if (!this.#wanted && names.length > 1)
      throw new TransferError(`The file has rows of several indexes: ${names.join(', ')}.`, choose)
    if (this.#passedOver === 0) return
    if (this.#taken === 0) {
      throw new TransferError(
        `The file has no rows of ${this.options.fromIndex?.join(' or ')}, only of ${names.join(', ')}.`,
        choose,
      )
    }
    warn(`Left out ${formatCount(this.#passedOver, 'row')} of other indexes.`)
  }
}
