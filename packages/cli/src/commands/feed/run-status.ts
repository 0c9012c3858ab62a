import type { FeedPosition, ModelFeedStatus } from '@es-schema/feed'
import { formatCount, formatLag } from '@es-schema/schema'
import { colors } from '../../terminal/colors.js'
import { formatTable } from '../../terminal/format-table.js'
import { print, printJson } from '../../terminal/print.js'
import type { FeedCommandOptions } from './feed-options.js'
import { failureLines } from './list-lines.js'
import { openFeed } from './open-feed.js'

const COLUMNS = [
  { title: 'Model' },
  { title: 'Index' },
  { title: 'Feed' },
  { title: 'Lag', align: 'right' },
  { title: 'Backlog', align: 'right' },
  { title: 'Failed rows', align: 'right' },
] as const

export async function runStatus(options: FeedCommandOptions): Promise<void> {
  const { feed } = await openFeed(options)
  const status = await feed.status({ maxLag: options.maxLag })
  if (!status.healthy) process.exitCode = 1
  if (options.json) return printJson(status)
  print(formatTable(COLUMNS, status.models.map(rowOf)))
  const notes = [...status.models.flatMap(notesOf), ...status.others.map(otherNote)]
  if (notes.length > 0) print(`\n${notes.join('\n')}`)
}

function rowOf({
  model,
  index,
  running,
  loading,
  lag,
  backlog,
  failed,
}: ModelFeedStatus): string[] {
  const work = loading ? `loading, ${formatCount(loading.done, 'row')} so far` : 'following'
  const state = running ? work : colors.yellow('stopped')
  return [model, index, state, formatLag(lag), formatCount(backlog), formatCount(failed)]
}

function notesOf({ model, problems, failed, failures }: ModelFeedStatus): string[] {
  const named = (problem: string) => (problem.startsWith(model) ? problem : `${model}: ${problem}`)
  return [...problems.map(named), ...failureLines(failures, failed)]
}

function otherNote({ index, server, running, backlog }: FeedPosition & { server: string }): string {
  const state = `${running ? 'running' : 'stopped'}, with a backlog of ${formatCount(backlog)}`
  return `The database also feeds "${index}" on ${server}: ${state}.`
}
