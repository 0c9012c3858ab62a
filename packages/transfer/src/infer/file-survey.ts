import { encodeRow, isEsError } from '@es-schema/core'
import type { ResolvedModel } from '@es-schema/schema'
import type { BadRow } from '../import/bad-rows.js'
import { checkFile } from '../import/check-file.js'
import type { CheckListeners } from '../import/file-import.js'
import { fileWarnings } from '../import/file-warnings.js'
import type { ImportOptions } from '../import/import-options.js'
import { ByteSource, type ImportInput } from '../import/input/byte-source.js'
import { openRecords } from '../import/input/open-records.js'
import type { RecordStream } from '../import/input/record-stream.js'
import { reasonOf } from '../import/rows/bad-value.js'
import { Columns } from '../import/rows/columns.js'
import { TransferError } from '../transfer-error.js'
import { chooseKey } from './choose-key.js'
import { chooseShape } from './choose-shape.js'
import type { FieldShape } from './field-shape.js'
import { FileProfile } from './file-profile.js'
import { groupColumns } from './group-columns.js'
import { provenMark } from './text-shape.js'

export interface FileShape {
  readonly fields: readonly FieldShape[]
  readonly rows: number
  /** Whether the columns are the stored names of an index. */
  readonly isStored: boolean
  /** Where the rows were found in JSON, as `--at` says it. */
  readonly at: string | undefined
  /** The given options, and those that the file turned out to need. */
  readonly options: ImportOptions
}

export interface Rehearsal {
  readonly at: string | undefined
  readonly badRows: number
  readonly firstBadRow: BadRow | undefined
  readonly warnings: readonly string[]
}

/** Works out the model that fits a file, and tries it on the file. Call `close` afterwards. */
export class FileSurvey {
  private constructor(
    private readonly source: ByteSource,
    private readonly onProgress: () => void,
  ) {}

  static async open(input: ImportInput, { signal, onProgress }: Omit<CheckListeners, 'onWarning'>) {
    const source = await ByteSource.open(input, signal)
    return new FileSurvey(source, () => onProgress?.({ done: source.position, total: source.size }))
  }

  /** Reads all rows. Its memory grows only by what telling ids apart takes. */
  async describe(modelName: string, given: ImportOptions): Promise<FileShape> {
    const reopen = () => openRecords(this.source, undefined, given, () => {})
    const stream = await reopen()
    const { header, at } = stream
    refuseHeaderless(stream)
    const profile = await FileProfile.read(stream, this.onProgress)
    const delimiter = header?.delimiter
    if (profile.hasCopyNull && delimiter === '\t' && !header?.dialect)
      return this.describe(modelName, { ...given, dialect: 'postgres-text' })

    const profiles = [...profile.columns].filter(
      ([name, { count }]) => count > 0 || !/^#\d+$/.test(name),
    )
    if (profiles.length === 0)
      throw new TransferError(
        'The file has no rows to make a model of.',
        'Check what made the file.',
      )
    const marks = profiles.map(
      ([, { text }]) => text && text.blanks < text.count && provenMark(text, delimiter),
    )
    const mark = (['point', 'comma'] as const).find((choice) => marks.includes(choice))
    const columns = profiles.map(([name, values]) =>
      chooseShape(name, values, profile.rows, { delimiter, mark }),
    )
    const { fields, options } = await chooseKey(columns, { profile, modelName, reopen })
    return {
      fields: groupColumns(fields, profile),
      rows: profile.rows,
      isStored: profile.isStored,
      at,
      options: {
        ...given,
        ...options,
        ...(profile.errors.size > 0 && { null: [...profile.errors] }),
      },
    }
  }

  /** Does all that an import does but write. It throws where the import would refuse the file. */
  async rehearse(model: ResolvedModel, options: ImportOptions): Promise<Rehearsal> {
    const columns = new Columns(model, options)
    const warnings: string[] = []
    const first = await openRecords(this.source, columns, options, (text) => warnings.push(text))
    const checked = await checkFile(first, columns, options, this.onProgress)
    warnings.push(...fileWarnings(checked))
    let badRows = 0
    let firstBadRow: BadRow | undefined
    for await (const batch of (await openRecords(this.source, columns, options, () => {}))
      .batches) {
      for (const record of batch) {
        const { row, problems } = checked.reader.read(record)
        try {
          if (problems.length === 0) encodeRow(model, row, '')
        } catch (error) {
          if (!isEsError(error, 'VALIDATION')) throw error
          problems.push({ column: error.meta.path, reason: reasonOf(error) })
        }
        if (problems.length > 0 && ++badRows === 1) firstBadRow = { line: record.line, problems }
      }
      this.onProgress()
    }
    return { at: first.at, badRows, firstBadRow, warnings }
  }

  close(): Promise<void> {
    return this.source.close()
  }
}

/** Years may head columns, but a first line that starts with a number or a date is a row. */
function refuseHeaderless({ header }: RecordStream): void {
  const first = header?.names.find((name) => !/^#\d+$/.test(name))
  if (!header || !/^-?\d[\d.,:/ TZ+-]*$/.test(first ?? '') || header.names[0] !== first) return
  throw new TransferError(
    `Line ${header.line} starts with ${JSON.stringify(first)}, so the file seems to have no header.`,
    'Add a first line that names the columns.',
  )
}
