import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { CommandError } from '../../program/command-error.js'
import { printNote } from '../../terminal/print.js'
import type { ImportOptions } from './import-options.js'
import type { SourceRecord } from './input/source-record.js'
import type { Problem } from './rows/row-reader.js'

const SHOWN_ON_TERMINAL = 50
const LISTED_IN_JSON = 1000

/** Reports each bad row, and saves it as the file had it. */
export class BadRows {
  count = 0
  readonly listed: (Problem & { readonly line: number })[] = []
  readonly #file: number | undefined
  readonly #isNew: boolean

  constructor(
    private readonly options: Pick<ImportOptions, 'rejects' | 'json'>,
    /** Of a table, to stand above the saved rows. */
    private readonly header: string | undefined,
  ) {
    const { rejects } = options
    this.#isNew = rejects !== undefined && !existsSync(rejects)
    this.#file = rejects === undefined ? undefined : openSync(rejects, 'w')
  }

  add({ line, raw }: Pick<SourceRecord, 'line' | 'raw'>, problems: readonly Problem[]): void {
    const isFirst = ++this.count === 1
    if (this.#file !== undefined) {
      writeFileSync(this.#file, `${isFirst && this.header ? `${this.header}\n` : ''}${raw}\n`)
    }
    const isShown = !process.stderr.isTTY || this.count <= SHOWN_ON_TERMINAL
    for (const { column, reason } of problems) {
      if (this.listed.length < LISTED_IN_JSON) this.listed.push({ line, column, reason })
      if (isShown)
        printNote(
          `Line ${line}${column === null ? '' : `, column ${JSON.stringify(column)}`}: ${reason}`,
        )
    }
    if (!isShown && this.count === SHOWN_ON_TERMINAL + 1)
      printNote('More rows are bad. To list all, send standard error to a file.')
  }

  close(): void {
    if (this.#file === undefined) return
    closeSync(this.#file)
    if (this.#isNew && this.count === 0) rmSync(this.options.rejects ?? '')
  }
}

/** Opening the rejects file empties it. */
export function checkRejectsPath(rejects: string | undefined, input: string): void {
  if (rejects === undefined) return
  if (rejects === '-') throw new CommandError('--rejects takes the name of a file.')
  const saved = statSync(rejects, { throwIfNoEntry: false, bigint: true })
  const read = input === '-' ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true })
  if (saved?.isFile() && saved.ino === read.ino && saved.dev === read.dev) {
    throw new CommandError(
      '--rejects names the file that is being imported.',
      'Give it another name.',
    )
  }
}
