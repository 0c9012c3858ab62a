import { Option, type Command } from 'commander'
import { jsonOption, serverCommand } from '../../program/define-command.js'
import { addFileOptions } from '../../program/file-options.js'
import { collect, wholeNumber } from '../../program/parse-flag.js'
import type { ImportCommandOptions } from './import-report.js'

export function importCommand(): Command {
  const command = serverCommand('import', 'load rows from JSON, CSV, a workbook or a dump')
    .argument('<model>', 'the model to write')
    .argument('<file>', 'the file, plain or gzipped; - is standard input')
    .option('--replace', 'replace all rows at once; after a bad row the old data still serves')
    .option('--discard-writes', 'with --replace, go on even if others wrote meanwhile')
    .option('--allow-partial', 'with --replace, go on although the file says that it lacks rows')
    .option('--rejects <file>', 'save the bad rows, to correct and import again')
    .option('--allow-duplicates', 'let the last row win where an id repeats')
    .option('--drop-vectors', 'overwrite rows although the file has no column for their vectors')
    .option('--pipeline <name>', 'the ingest pipeline to run; _none for rows from an export')
    .addOption(jsonOption())
    .optionsGroup('Columns:')
    .option('--column <column=field>', 'load a column into this field (repeatable)', collect)
    .option('--ignore <column>', 'leave a column out (repeatable)', collect)
    .option('--ignore-unknown', 'leave out every column that matches no field')
  return addFileOptions(command.optionsGroup('Where the file does not say:'))
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .addOption(
      new Option('--decimal-units <units>', "minor, if a dump's 1999 is 19.99").choices([
        'minor',
        'major',
      ]),
    )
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
    .action(async (model: string, file: string, options: ImportCommandOptions) => {
      const { runImport } = await import('./run-import.js')
      await runImport(model, file, options)
    })
}
