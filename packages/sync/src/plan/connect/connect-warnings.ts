import type { ResolvedModel } from '@es-schema/schema'
import { misfitWarning } from '../../fit/misfits.js'
import type { Definition } from '../../state/definition.js'
import type { DetectedChange } from '../detected-change.js'
import { renameHints } from '../diff-removed-field.js'
import type { CompletedModel } from './complete-model.js'
import { omissionsOf } from './omissions.js'

const MAX_NAMED = 12

/** `declared` is this client's definition, and `recorded` the index's, to which `fitted` is fitted. */
export function oldInstanceWarning(
  declared?: Definition,
  recorded?: Definition,
  fitted?: ResolvedModel,
): string {
  const gone = declared && recorded ? omissionsOf(declared, recorded) : []
  return [
    'The index has a later definition than this client, so it stays that way.',
    ...(gone.length > 0 ? [`Of what this schema declares, it no longer has ${listOf(gone)}.`] : []),
    ...[(fitted && misfitWarning(fitted)) ?? []].flat(),
    'A revert in git looks the same: to roll the index back, run `es-schema push`.',
  ].join(' ')
}

export function narrowingWarning(changes: readonly DetectedChange[]): string {
  const named = listOf(changes.map(({ path, reason }) => `\`${path}\` (${reason})`))
  return `The schema narrows ${named}, as that of an old instance would, so connecting adds its new fields and changes nothing else. If this schema is the newer one, run \`es-schema push\`.`
}

export function omissionWarning(
  model: ResolvedModel,
  recorded: Definition,
  { omissions }: CompletedModel,
): string {
  const [verb, it] = omissions.length === 1 ? ['has', 'it'] : ['have', 'them']
  const named = listOf(omissions).replace(/^./, (first) => first.toUpperCase())
  return [
    `${named} ${verb} left the schema, or ${verb} never been in it. The index keeps ${it} until \`es-schema push\` removes ${it}.`,
    ...renameHints(model, recorded.fields),
    "If the index is another program's, declare the model @@external.",
  ].join(' ')
}

function listOf(items: readonly string[]): string {
  const rest = items.length - MAX_NAMED
  const named = rest > 0 ? [...items.slice(0, MAX_NAMED), `${rest} more`] : items
  return new Intl.ListFormat('en-GB').format(named)
}
