import { formatCount } from '@es-schema/schema'
import type {
  BadRow,
  FileImport,
  ImportOptions,
  ImportResult,
  RowProblem,
} from '@es-schema/transfer'
import type { ServerOptions } from '../../program/define-command.js'
import { print, printJson, printNote, printWarning } from '../../terminal/print.js'

const MAX_ROWS_ON_TERMINAL = 50
const MAX_PROBLEMS_IN_JSON = 1000

export type ImportCommandOptions = ImportOptions & ServerOptions

/** What the `import` command prints while it loads a file, and at the end. */
export class ImportReport {
  #badRows = 0
  readonly #problems: (RowProblem & Pick<BadRow, 'line' | 'row'>)[] = []

  constructor(
    private readonly model: string,
    private readonly file: FileImport,
    private readonly options: ImportCommandOptions,
  ) {}

  printBadRow({ line, row, problems }: BadRow): void {
    this.#badRows++
    const isShown = !process.stderr.isTTY || this.#badRows <= MAX_ROWS_ON_TERMINAL
    for (const { column, reason } of problems) {
      if (this.#problems.length < MAX_PROBLEMS_IN_JSON)
        this.#problems.push({ line, row, column, reason })
      if (!isShown) continue
      printNote(
        `Line ${line}${row === undefined ? '' : `, row ${row}`}${column === null ? '' : `, column ${JSON.stringify(column)}`}: ${reason}`,
      )
    }
    if (!isShown && this.#badRows === MAX_ROWS_ON_TERMINAL + 1)
      printNote('More rows are bad. To list all, send standard error to a file.')
  }

  printIncomplete(written: number): void {
    const again = this.file.generatesIds
      ? 'would add them twice, since it has no ids'
      : 'overwrites those that have an id'
    printWarning(
      `The import stopped early, with at least ${formatCount(written)} of ${formatCount(this.file.rows, 'row')} written. Importing the file again ${again}.`,
    )
  }

  printResult({ imported, rejected, replaced }: ImportResult, warnings: readonly string[]): void {
    const { model } = this
    const { json, replace, rejects } = this.options
    if (json) {
      return printJson({
        model,
        rows: this.file.rows,
        imported,
        rejected,
        replaced,
        rejectsFile: rejected > 0 ? (rejects ?? null) : null,
        problems: this.#problems.toSorted((a, b) => a.line - b.line),
        warnings,
      })
    }
    const [good, bad] = [formatCount(imported, 'row'), formatCount(rejected, 'bad row')]
    if (rejected === 0)
      return print(replaced ? `Replaced ${model} with ${good}.` : `Imported ${good} into ${model}.`)
    print(
      replace
        ? `The file has ${bad}, so nothing was replaced: the old data of ${model} still serves.`
        : `Imported ${good} into ${model}, and left out ${bad}.`,
    )
    printNote(this.#nextStep())
  }

  #nextStep(): string {
    const { replace, rejects } = this.options
    if (replace)
      return `Correct the file, then import it again.${rejects ? ` A copy of the bad rows is in ${rejects}.` : ''}`
    if (rejects === undefined)
      return 'With --rejects FILE, bad rows are saved to correct and import again.'
    const flags = this.file.detectedFlags.join(' ')
    return `Correct the rows in ${rejects}, then import that file${flags && `, adding ${flags}`}.`
  }
}
