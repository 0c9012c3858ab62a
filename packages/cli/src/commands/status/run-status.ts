import type { KeptCopy, ModelStatus } from '@es-schema/runtime'
import { formatBytes, formatCount, formatDuration } from '@es-schema/schema'
import { loadSchema } from '../../program/load-schema.js'
import { withClient } from '../../program/with-client.js'
import { colors } from '../../terminal/colors.js'
import { formatTable } from '../../terminal/format-table.js'
import { print, printJson } from '../../terminal/print.js'
import type { ModelOptions } from '../plan/model-options.js'
import { schemaArgs } from '../plan/schema-args.js'

const COLUMNS = [
  { title: 'Model' },
  { title: 'Index' },
  { title: 'Rows', align: 'right' },
  { title: 'Size', align: 'right' },
  { title: 'Health' },
  { title: 'Schema' },
] as const

export async function runStatus(options: ModelOptions): Promise<void> {
  const { schema } = await loadSchema(options)
  const status = await withClient(schema, options, (es) =>
    es.$schema.status(schemaArgs(schema, options)),
  )
  if (status.models.some(({ block }) => block?.by === 'dead sync')) process.exitCode = 1
  if (options.json) return printJson(status)
  print(formatTable(COLUMNS, status.models.flatMap(rowsOf)))
  const notes = status.models.flatMap(notesOf)
  if (notes.length > 0) print(`\n${notes.join('\n')}`)
}

function rowsOf(status: ModelStatus): string[][] {
  const { model, health, kept } = status
  return [
    [
      model,
      indexLabel(status),
      ...sizeOf(status),
      health ? colors[health](health) : '-',
      driftOf(status) + (status.external ? ' (external)' : ''),
    ],
    ...kept.map((copy) => ['', copy.index, ...sizeOf(copy), '', 'kept until prune']),
  ]
}

function indexLabel({ index, kind, indexes }: ModelStatus): string {
  if (kind === 'dataStream') return `${index} (data stream)`
  if (kind !== 'alias') return index
  return `${index} → ${indexes.length === 1 ? indexes.join() : formatCount(indexes.length, 'index', 'indexes')}`
}

function sizeOf({ rows, bytes }: KeptCopy): string[] {
  return [
    rows === undefined ? '-' : formatCount(rows),
    bytes === undefined ? '-' : formatBytes(bytes),
  ]
}

function driftOf({ kind, drift }: ModelStatus): string {
  if (kind === 'missing') return colors.yellow('missing')
  if (drift.length === 0) return 'in step'
  const more = drift.length > 3 ? ` and ${drift.length - 3} more` : ''
  return colors.yellow(`drift: ${drift.slice(0, 3).join(', ')}${more}`)
}

function notesOf(status: ModelStatus): string[] {
  return [blockNote(status), syncNote(status)].flatMap((note) => note ?? [])
}

function blockNote({ index, block }: ModelStatus): string | undefined {
  switch (block?.by) {
    case undefined:
      return undefined
    case 'sync':
      return `${index}: ${colors.yellow('writes are held')} by a running sync.`
    case 'dead sync':
      return `${index}: ${colors.red('writes are blocked')} by a sync that has died. Run "es-schema prune" to lift the block.`
    case 'operator':
      return `${index}: ${colors.red('writes are blocked')} by an operator or a full disk. Set ${block.setting} to null once it is safe.`
  }
}

function syncNote({ index, running, unfinished, block }: ModelStatus): string | undefined {
  if (running) {
    const { message, owner, age, silentFor } = running
    const since = age === undefined ? '' : ` for ${formatDuration(age)}`
    const silence = silentFor === undefined ? '' : `, silent for ${formatDuration(silentFor)}`
    return `${message} (locked by ${owner}${since}${silence})`
  }
  return unfinished && block?.by !== 'dead sync'
    ? `${index}: a sync stopped before it had cleared up. Run "es-schema prune".`
    : undefined
}
