import type { Draft } from './draft.js'

export const oldInstanceWarning =
  'The index has a later definition than this client, so it is left as it is. If this is a rollback, run `es-schema push`.'

/** A client from before the last change. In a rolling deploy it must not undo that change. */
export function isOldInstance({ isRollback, input }: Draft): boolean {
  const { formerName, prefix, model } = input
  const isRenamedBack =
    formerName !== undefined && formerName !== prefix + (model.declared.renamedFrom ?? '')
  return isRollback || isRenamedBack
}
