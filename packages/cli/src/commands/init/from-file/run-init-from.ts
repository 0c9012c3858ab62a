import { basename, join, relative } from 'node:path'
import { formatBytes, formatCount, snakeCase } from '@es-schema/schema'
import { FileSurvey, shellWord, type ImportOptions } from '@es-schema/transfer'
import type { SchemaOptions } from '../../../program/define-command.js'
import { interruptSignal } from '../../../program/interrupt-signal.js'
import { loadSchema, type ValidSchema } from '../../../program/load-schema.js'
import { colors } from '../../../terminal/colors.js'
import { collectWarnings, print, printJson } from '../../../terminal/print.js'
import { ProgressBar } from '../../../terminal/progress-bar.js'
import { writeFiles } from '../../pull/write-files.js'
import { createSchema, schemaIfAny } from '../create-schema.js'
import { chooseModelName, designModel, type DesignedModel } from './design-model.js'

export interface InitFromOptions extends SchemaOptions, ImportOptions {
  readonly from: string
  readonly model?: string
}

/** `init --from`: a model for the file's rows, in a new schema or added to the one that is there. */
export async function runInitFrom({
  from,
  model,
  json,
  schema: path,
  ...given
}: InitFromOptions): Promise<void> {
  const existing =
    (await schemaIfAny(path)) && (await loadSchema({ ...(path !== undefined && { schema: path }) }))
  const name = chooseModelName(model, from === '-' ? 'rows' : basename(from), existing?.schema)
  const bar = new ProgressBar(formatBytes)
  const survey = await FileSurvey.open(from === '-' ? process.stdin : from, {
    signal: interruptSignal(),
    onProgress: ({ done, total }) => bar.update('Reading', done, total),
  })
  const design = await designModel(survey, name, given, existing?.schema).finally(() => {
    bar.stop()
    return survey.close()
  })
  const { warnings, onWarning } = collectWarnings()
  for (const warning of [...design.warnings, ...badRowWarning(design)]) onWarning(warning)

  const { file, ignored, notes } = existing
    ? { file: await addModel(existing, name, design.text), ignored: [], notes: [] }
    : await createSchema(path, design.text)
  const schemaFlag = path === undefined ? '' : ` --schema ${shellWord(path)}`
  const source = shellWord(from !== '-' && from.startsWith('-') ? `./${from}` : from)
  const command =
    ['npx es-schema import', name, source, ...flagsOf(design.options)].join(' ') + schemaFlag
  if (json)
    return printJson({ schema: file, ignored, model: name, rows: design.rows, command, warnings })

  const place = design.at === undefined || design.at === '.' ? '' : ` in "${design.at}"`
  print(
    `${existing ? `Added ${name} to ${file}` : `Wrote ${file} with the model ${name}`}, from ${formatCount(design.rows, 'row')}${place}.`,
  )
  for (const note of notes) print(note)
  print(
    `\nCheck the model${design.text.includes('//') ? ' and its comments' : ''}. Then load the rows:\n  ${colors.cyan(command)}`,
  )
  print(
    `\nThat needs a server: set ELASTICSEARCH_URL in .env, or keep "npx es-schema dev${schemaFlag}" running.`,
  )
}

/** Appends the model to the schema's file. In a folder it gets a file named for it. */
async function addModel(
  { location, directory, files }: ValidSchema,
  name: string,
  blocks: string,
): Promise<string> {
  const path = location === directory ? join(location, `${snakeCase(name)}.es`) : location
  const before = files.find((file) => file.path === path)?.text ?? ''
  const added = (before === '' ? '' : before.endsWith('\n') ? '\n' : '\n\n') + blocks
  const text = before + (before.includes('\r\n') ? added.replaceAll('\n', '\r\n') : added)
  await writeFiles([{ path, text }], files)
  return relative('.', path)
}

function badRowWarning({ badRows, firstBadRow }: DesignedModel): string[] {
  if (!firstBadRow) return []
  const reason = firstBadRow.problems[0]?.reason ?? ''
  return [
    `Import will leave out ${formatCount(badRows, 'bad row')}. The first is on line ${firstBadRow.line}: ${reason}`,
  ]
}

/** The flags that give these options, without the one that has its default. */
function flagsOf(options: ImportOptions): string[] {
  return Object.entries<string | number | boolean | readonly string[] | undefined>({
    ...options,
  }).flatMap(([key, value]) => {
    const flag = `--${snakeCase(key).replaceAll('_', '-')}`
    if (value === undefined || (key === 'maxRowSize' && value === 10)) return []
    if (value === true) return [flag]
    return [value]
      .flat()
      .map((item) => `${flag} ${item === '\t' ? 'tab' : shellWord(String(item))}`)
  })
}
