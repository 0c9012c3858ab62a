import { isRecord } from '@es-schema/schema'
import { shellWord } from '../../../shell-word.js'
import { TransferError } from '../../../transfer-error.js'
import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import type { SourceRecord } from '../source-record.js'
import type { IndexDocuments } from './index-documents.js'

const ACTIONS = new Set(['index', 'create', 'update', 'delete'])
/** The options of an action that an import honours, or that change nothing about the row. */
const HONOURED = /^(?:_index|_id|_?routing|_type|op_type|require_alias|require_data_stream)$/
const REFUSED =
  /^(?:_?version(?:_type)?|if_seq_no|if_primary_term|pipeline|dynamic_templates|_?retry_on_conflict|_source|list_executed_pipelines|_?parent)$/
const SEND_IT = "Remove it from the file, or send the file to the server's _bulk endpoint."

interface Action {
  readonly record: SourceRecord
  readonly name: string
  readonly metadata: Record<string, unknown>
}

/** Joins each action line of a `_bulk` file with the document below it. Other files pass through. */
export class BulkActions {
  #pending: Action | undefined
  /** The line of the first action, and that of the first row which had none. */
  #firstAction: number | undefined
  #firstPlain: number | undefined

  constructor(
    private readonly columns: Columns | undefined,
    private readonly options: ImportOptions,
    private readonly documents: IndexDocuments,
  ) {}

  pair(records: readonly SourceRecord[]): SourceRecord[] {
    const rows: SourceRecord[] = []
    for (const record of records) {
      const pending = this.#pending
      if (pending && this.#mayBeRow(pending) && record.names.includes(pending.name))
        rows.push(...this.end())
      else if (pending) {
        const row = this.#join(pending, record)
        if (row) rows.push(row)
        continue
      }
      const action = this.#actionOf(record)
      if (action) this.#pending = action
      else rows.push(this.#plain(record))
    }
    return rows
  }

  /** Settles an action that no document follows. */
  end(): SourceRecord[] {
    const pending = this.#pending
    this.#pending = undefined
    if (!pending) return []
    if (this.#mayBeRow(pending)) return [this.#plain(pending.record)]
    this.#refuseUnhonoured(pending)
    throw withoutDocument(pending)
  }

  #actionOf(record: SourceRecord): Action | undefined {
    const [name, metadata] = [record.names[0], record.values[0]]
    if (record.names.length !== 1 || !name || !ACTIONS.has(name) || !isRecord(metadata))
      return undefined
    const action = { record, name, metadata }
    const keys = Object.keys(metadata)
    if (keys.includes('_index') || keys.includes('_id')) return action
    const isAction = keys.every((key) => HONOURED.test(key) || REFUSED.test(key))
    return isAction && !this.#mayBeRow(action) ? action : undefined
  }

  /** A model may have an object of that name. Only a document below then makes it an action. */
  #mayBeRow({ name, metadata }: Action): boolean {
    return this.#firstAction === undefined && this.columns?.takes(name, metadata) === true
  }

  #plain(record: SourceRecord): SourceRecord {
    if (this.#firstAction !== undefined) throw withoutAction(record.line, this.#firstAction)
    if (!record.problem) this.#firstPlain ??= record.line
    return record
  }

  #join(action: Action, document: SourceRecord): SourceRecord | undefined {
    const { record, name, metadata } = action
    this.#pending = undefined
    this.#refuseUnhonoured(action)
    if (this.#firstPlain !== undefined) throw withoutAction(this.#firstPlain, record.line)
    const next = this.#actionOf(document)
    if (next && !this.columns?.takes(next.name, next.metadata)) throw withoutDocument(action)
    this.#firstAction ??= record.line
    const source = {
      ...document,
      raw: `${record.raw}\n${document.raw}`,
      reparse: (parse: (json: string) => unknown) => parse(document.raw),
      isCreate: name === 'create' || metadata.op_type === 'create',
    }
    const { _index: index, _id: id, routing = metadata._routing } = metadata
    return this.documents.read(source, { index, id, routing })
  }

  #refuseUnhonoured({ record: { line }, name, metadata }: Action): void {
    if (name === 'update' || name === 'delete') {
      throw new TransferError(
        `Line ${line} is the bulk action "${name}", and an import only writes whole rows.`,
        SEND_IT,
      )
    }
    const { pipeline } = metadata
    const option = Object.keys(metadata).find(
      (key) => !HONOURED.test(key) && !(key === 'pipeline' && pipeline === this.options.pipeline),
    )
    if (option === undefined) return
    throw new TransferError(
      `The bulk action on line ${line} has the option "${option}", which an import cannot honour for one row.`,
      option === 'pipeline' &&
        typeof pipeline === 'string' &&
        this.columns &&
        !this.options.pipeline
        ? `To run it on all rows, use --pipeline ${shellWord(pipeline)}.`
        : SEND_IT,
    )
  }
}

function withoutDocument({ record, name }: Action): TransferError {
  return new TransferError(
    `The bulk action "${name}" on line ${record.line} has no document below it.`,
    'The file may be cut short. If not, add the document or remove the action.',
  )
}

function withoutAction(line: number, actionLine: number): TransferError {
  return new TransferError(
    `Line ${actionLine} makes this a _bulk file, but line ${line} is no action and follows none.`,
    'Correct that line, or put an action such as {"index":{}} above it.',
  )
}
