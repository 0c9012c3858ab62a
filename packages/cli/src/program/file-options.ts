import { InvalidArgumentError, Option, type Command } from 'commander'
import { collect, wholeNumber } from './parse-flag.js'

const DIALECTS = ['postgres', 'postgres-text', 'kibana', 'plain']

/** The flags that say how to get rows out of a file, which `import` and `init --from` share. */
export function addFileOptions(command: Command): Command {
  return command
    .option('--at <path>', 'where the rows stand in JSON, such as data.orders')
    .option('--sheet <name>', 'the sheet of a workbook')
    .option(
      '--from-index <name>',
      'the index to take from a dump; may hold * (repeatable)',
      collect,
    )
    .addOption(new Option('--dialect <name>', 'what wrote the table').choices(DIALECTS))
    .option('--encoding <name>', 'such as windows-1250, macintosh or shift_jis')
    .option('--delimiter <character>', 'between cells; "tab" for a tab', delimiter)
    .option('--max-row-size <MB>', 'refuse a file with a longer row', wholeNumber(1, 100), 10)
    .option(
      '--max-unpacked-size <MB>',
      'refuse a workbook or zip file that unpacks to more (default: 500)',
      wholeNumber(1, 1_000_000),
    )
}

function delimiter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t'
  if (/^[^"\r\n\P{ASCII}]$/u.test(text)) return text
  throw new InvalidArgumentError('Give one ASCII character other than a quote, or "tab".')
}
