import { relative } from 'node:path'
import { Catalog, withDatabase } from '@es-schema/feed/internal'
import { withBlocks } from '@es-schema/introspect'
import { shellWord } from '@es-schema/transfer'
import { interruptSignal } from '../../../program/interrupt-signal.js'
import { colors } from '../../../terminal/colors.js'
import { collectWarnings, print, printJson } from '../../../terminal/print.js'
import { ignoreLocalFiles } from '../../init/create-schema.js'
import { openBaseSchema, printFiles, type PullOptions } from '../pull-files.js'
import { writeFiles } from '../write-files.js'
import { designModels, type PulledTable } from './design-models.js'

/** `pull --from`: a source, and a fed model for each table. It needs no search server. */
export async function runPullFrom(
  url: string,
  names: readonly string[],
  options: PullOptions,
): Promise<void> {
  const { warnings, onWarning } = collectWarnings()
  const base = await openBaseSchema(options, onWarning)
  const { source, models, blocks } = await withDatabase(
    url,
    interruptSignal(),
    async (database) => {
      database.onLockWait = () => {
        database.onLockWait = undefined
        onWarning('Waiting for a table that another transaction has locked.')
      }
      return designModels(
        await Catalog.read(database),
        { url, names, schema: base.schema },
        onWarning,
      )
    },
  )
  const files = withBlocks(base, blocks)
  const result = { source: source.name, unset: source.unset ?? null, models, warnings }
  if (options.print) return printFiles(files, options, result)

  const written = (await writeFiles(files, base.onDisk)).map((path) => relative('.', path))
  const isNew = base.onDisk.length === 0
  const ignored = isNew ? await ignoreLocalFiles(base.newBlocksPath) : []
  const flag = options.schema === undefined ? '' : ` --schema ${shellWord(options.schema)}`
  const command = `npx es-schema feed${flag}`
  if (options.json) return printJson({ written, ignored, ...result, command })

  for (const model of models) print(describe(model))
  if (written.length > 0) print(`Wrote ${written.join(', ')}.`)
  if (ignored.length > 0) print(`Added to .gitignore: ${ignored.join(', ')}`)
  if (source.unset)
    print(
      `\nThe address is not written to the schema. Set ${source.unset} to it, in .env or in the environment.`,
    )
  const check = blocks.length > 0 ? 'Check the schema and its comments. Then load' : 'Load'
  print(`\n${check} the rows, and follow their changes:\n  ${colors.cyan(command)}`)
  print(
    `\nThat needs a search server: set ELASTICSEARCH_URL in .env, or run "npx es-schema dev --feed${flag}" instead.`,
  )
}

function describe({ model, table, added, related }: PulledTable): string {
  if (!added) return `${model} reads ${table} already, and stays as it is.`
  return `${model}: ${table}${related.length > 0 ? `, with ${related.join(', ')}` : ''}`
}
