import type { EsClientBase } from '@es-schema/runtime'
import { fedModelNotice, type ResolvedModel } from '@es-schema/schema'
import { TransferError } from '../transfer-error.js'
import { BadRows, checkRejectsPath, type BadRow } from './bad-rows.js'
import { checkFile, generatesIds, type CheckedFile } from './check-file.js'
import { chooseWrite } from './choose-write.js'
import { fileWarnings } from './file-warnings.js'
import type { ImportOptions } from './import-options.js'
import { ByteSource, type ImportInput } from './input/byte-source.js'
import { openRecords } from './input/open-records.js'
import { loadRows } from './load-rows.js'
import { Columns } from './rows/columns.js'
import { checkDateOptions } from './rows/read-date.js'

export interface CheckListeners {
  /** Stops the check, and later the load. */
  readonly signal: AbortSignal
  readonly onWarning: (message: string) => void
  /** In bytes. The total of a stream is unknown until it ends. */
  readonly onProgress?: (progress: { done: number; total: number | undefined }) => void
}

export interface LoadListeners {
  readonly onBadRow: (row: BadRow) => void
  /** In rows, good and bad together. */
  readonly onProgress?: (progress: { done: number; total: number }) => void
  /** Called before `load` throws, if some rows may be in the index by then. At least `written` are. */
  readonly onIncomplete?: (state: { written: number }) => void
}

export interface ImportResult {
  readonly imported: number
  readonly rejected: number
  /** Whether the file's rows took the place of all others. One bad row prevents that. */
  readonly replaced: boolean
}

/**
 * The import of one file, which is read twice. `check` needs no server: it refuses a file that is
 * wrong as a whole, and detects how dates and numbers are written. `load` then writes the rows.
 * Call `close` afterwards, whether or not `load` succeeded.
 */
export class FileImport {
  private constructor(
    private readonly source: ByteSource,
    private readonly checked: CheckedFile,
    private readonly options: ImportOptions,
    private readonly signal: AbortSignal,
  ) {}

  static async check(
    model: ResolvedModel,
    input: ImportInput,
    options: ImportOptions,
    { signal, onWarning, onProgress }: CheckListeners,
  ): Promise<FileImport> {
    refuseFedModel(model)
    const columns = new Columns(model, options)
    checkDateOptions(options)
    checkRejectsPath(options.rejects, input)
    const source = await ByteSource.open(input, signal)
    try {
      const records = await openRecords(source, columns, options, onWarning)
      const checked = await checkFile(records, columns, options, () =>
        onProgress?.({ done: source.position, total: source.size }),
      )
      for (const warning of fileWarnings(checked)) onWarning(warning)
      return new FileImport(source, checked, options, signal)
    } catch (error) {
      await source.close()
      if (!(error instanceof TransferError)) throw error
      const { message, nextStep = '', code = 'BAD_FILE' } = error
      throw new TransferError(message, `Nothing was imported. ${nextStep}`, { code })
    }
  }

  /** How many rows the file has, good and bad. */
  get rows(): number {
    return this.checked.rows
  }

  /** Whether the file has no ids, so that importing it twice adds each row twice. */
  get generatesIds(): boolean {
    return generatesIds(this.checked)
  }

  /** The detected formats as flags, such as `--date-order dmy`. The rejects file may need them. */
  get detectedFlags(): string[] {
    const { reader, header } = this.checked
    const dialect = reader.conventions.arrays.needsFlag ? 'postgres' : header?.dialect
    const flags = reader.conventions.flags()
    return dialect && !this.options.dialect ? [...flags, `--dialect ${dialect}`] : flags
  }

  /** Writes the good rows and reports the bad ones. Create `es` with `clientOptionsForImport`. */
  async load(es: EsClientBase, listeners: LoadListeners): Promise<ImportResult> {
    const { source, checked, options, signal } = this
    const write = await chooseWrite(es, checked, signal)
    // The check has given the warnings about the file already.
    const records = await openRecords(source, checked.reader.columns, options, () => {})
    const badRows = new BadRows(options.rejects, checked.header?.raw, listeners.onBadRow)
    let written = 0
    function onProgress({ count }: { count: number }): void {
      written = count
      listeners.onProgress?.({ done: count + badRows.count, total: checked.rows })
    }
    try {
      onProgress({ count: 0 })
      const imported = await loadRows({ records, checked, badRows, write, signal, onProgress })
      const rejected = badRows.count
      return { imported, rejected, replaced: options.replace === true && rejected === 0 }
    } catch (error) {
      if (!options.replace) listeners.onIncomplete?.({ written })
      throw error
    } finally {
      badRows.close()
    }
  }

  close(): Promise<void> {
    return this.source.close()
  }
}

function refuseFedModel({ name, declared: { source } }: ResolvedModel): void {
  if (!source) return
  throw new TransferError(
    `${name} has @@source, so nothing can be imported into it.`,
    fedModelNotice(name, source),
  )
}
