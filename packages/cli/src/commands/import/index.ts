import { InvalidArgumentError, Option, type Command } from 'commander'
import { jsonOption, serverCommand } from '../../program/define-command.js'
import { collect, wholeNumber } from '../../program/parse-flag.js'
import type { ImportCommandOptions } from './import-report.js'

export function importCommand(): Command {
  return serverCommand('import', 'load rows from NDJSON, a JSON array, CSV or TSV')
    .argument('<model>', 'the model to write')
    .argument('<file>', 'the file, plain or gzipped; - is standard input')
    .option('--replace', 'replace all rows at once; after a bad row the old data still serves')
    .option('--discard-writes', 'with --replace, go on even if others wrote meanwhile')
    .option('--rejects <file>', 'save the bad rows, to correct and import again')
    .option('--allow-duplicates', 'let the last row win where an id repeats')
    .option('--drop-vectors', 'overwrite rows although the file has no column for their vectors')
    .option('--pipeline <name>', 'the ingest pipeline to run; _none for rows from an export')
    .addOption(jsonOption())
    .optionsGroup('Columns:')
    .option('--column <column=field>', 'load a column into this field (repeatable)', collect)
    .option('--ignore <column>', 'leave a column out (repeatable)', collect)
    .option('--ignore-unknown', 'leave out every column that matches no field')
    .optionsGroup('Where the file does not say:')
    .option('--encoding <name>', 'such as windows-1250, macintosh or shift_jis')
    .option('--delimiter <character>', 'between cells; "tab" for a tab', delimiter)
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .addOption(
      new Option('--date-order <order>', 'how to read 03/04/2024').choices(['dmy', 'mdy', 'ymd']),
    )
    .option(
      '--date-format <format>',
      'a pattern as in @format, epoch_second, epoch_millis or excel',
    )
    .option(
      '--first-year <year>',
      'the earliest year that two digits can mean',
      wholeNumber(1, 9900),
    )
    .option('--time-zone <zone>', 'of times that name none, such as Europe/Paris (default: UTC)')
    .option('--list-separator <text>', 'between the values of a list; "none" for one value a cell')
    .option('--null <text>', 'a cell that means no value (repeatable)', collect)
    .option('--max-row-size <MB>', 'refuse a file with a longer row', wholeNumber(1, 100), 10)
    .action(async (model: string, file: string, options: ImportCommandOptions) => {
      const { runImport } = await import('./run-import.js')
      await runImport(model, file, options)
    })
}

function delimiter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t'
  if (/^[^"\r\n\P{ASCII}]$/u.test(text)) return text
  throw new InvalidArgumentError('Give one ASCII character other than a quote, or "tab".')
}
