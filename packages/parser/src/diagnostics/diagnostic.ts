/** Tools match on these, so a released code keeps its name and meaning. */
export const DIAGNOSTIC_CODES = [
  'unexpected-token',
  'unclosed-string',
  'unclosed-comment',
  'unclosed-block',
  'wrong-quotes',
  'invalid-escape',
  'unknown-block',
  'unknown-type',
  'unknown-attribute',
  'unknown-key',
  'unknown-field',
  'unknown-analysis',
  'unknown-pipeline',
  'unknown-source',
  'unsupported',
  'invalid-argument',
  'invalid-value',
  'inexact-number',
  'invalid-name',
  'reserved-name',
  'duplicate',
  'name-clash',
  'misplaced-attribute',
  'conflicting-attributes',
  'missing-id',
  'invalid-id',
  'missing-dims',
  'missing-scale',
  'missing-target',
  'missing-key',
  'empty-block',
  'invalid-default',
  'invalid-copy',
  'invalid-mapping',
  'recursive-type',
  'index-limit',
  'literal-secret',
  'unused',
  'too-large',
  'too-deep',
  'too-many-problems',
] as const
export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[number]

/** A problem in a schema, as plain JSON. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning'
  readonly code: DiagnosticCode
  readonly message: string
  /** What to do about it. */
  readonly help?: string
  /** Text that fixes it, in place of `start` to `end`. */
  readonly replacement?: string
  readonly path: string
  /** Both count from 1. */
  readonly line: number
  readonly column: number
  /** Offsets in the text of the file. */
  readonly start: number
  readonly end: number
  /** Its line, with credentials masked and a long one cut, and the part of it to mark. */
  readonly excerpt: { readonly text: string; readonly start: number; readonly end: number }
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error')
}
