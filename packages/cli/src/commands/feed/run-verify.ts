import type { Difference, VerifyResult } from '@es-schema/feed'
import { formatCount } from '@es-schema/schema'
import { interruptSignal } from '../../program/interrupt-signal.js'
import { print, printJson } from '../../terminal/print.js'
import type { FeedCommandOptions } from './feed-options.js'
import { failureLines, listLines } from './list-lines.js'
import { openFeed } from './open-feed.js'

export async function runVerify(options: FeedCommandOptions): Promise<void> {
  const { repair } = options
  const { feed, done } = await openFeed(options)
  const models = await feed.verify({ repair, signal: interruptSignal() }).finally(done)
  const isUnmended = !repair && models.some((result) => differing(result) > 0)
  if (isUnmended || models.some(({ failed }) => failed > 0)) process.exitCode = 1
  if (options.json) return printJson({ models })
  print(models.flatMap(linesOf).join('\n'))
  if (isUnmended) print('To mend the documents, run "es-schema feed verify --repair".')
}

function differing({ missing, different, extra }: VerifyResult): number {
  return missing + different + extra
}

function linesOf(result: VerifyResult): string[] {
  const { model, checked, failed, failures, differences, repaired } = result
  const counts = (['missing', 'different', 'extra'] as const)
    .filter((kind) => result[kind] > 0)
    .map((kind) => `${formatCount(result[kind])} ${kind}`)
  const verdict =
    counts.length === 0
      ? 'No document differs'
      : `${repaired ? 'Repaired' : 'Documents'}: ${counts.join(', ')}`
  return [
    `${model}: compared ${formatCount(checked, 'row')}. ${verdict}.`,
    ...listLines(differences.map(describe), differing(result)),
    ...(failed > 0
      ? [`${model}: ${formatCount(failed, 'row does', 'rows do')} not fit the model.`]
      : []),
    ...failureLines(failures, failed),
  ]
}

function describe({ id, kind, fields = [] }: Difference): string {
  const what = {
    missing: 'not in the index',
    different: `differs in ${fields.join(', ')}`,
    extra: 'has no row',
  }
  return `${JSON.stringify(id)}: ${what[kind]}`
}
