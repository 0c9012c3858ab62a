import type { SchemaDiff } from './diff-schema.js'

const OLD_INSTANCE_WARNING =
  'The index has a later definition than this client, so it is left as it is. If this is a rollback, run `es-schema push`.'

/**
 * Whether this client's schema is from before the index's last change. In a rolling deploy such a
 * client must not undo that change.
 */
export function isOldInstance({ isRollback, input }: SchemaDiff): boolean {
  const { formerName, prefix, model } = input
  const isRenamedBack =
    formerName !== undefined && formerName !== prefix + (model.declared.renamedFrom ?? '')
  return isRollback || isRenamedBack
}

/** An old instance is told only that it is one: the diff's own warnings are about a change it will not make. */
export function warningsFor(diff: SchemaDiff, isOld: boolean): readonly string[] {
  return isOld ? [OLD_INSTANCE_WARNING] : diff.warnings
}
