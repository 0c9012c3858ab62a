import type {
  ParsedSchema,
  ParsedField,
  ParsedFieldSet,
  ParsedModel,
} from '../build/parsed-schema.js'
import type { Reporter } from '../diagnostics/reporter.js'
import type { Span } from '../syntax/source-file.js'
import type { Call } from '../syntax/syntax-tree.js'
import type { FieldRole } from './attribute-fit.js'

export type Rule = (parsed: ParsedSchema, reporter: Reporter) => void
export type FieldRule = (field: ParsedField, reporter: Reporter, role: FieldRole) => void

/** One rule that applies these to every field of every model and type. */
export function eachField(...rules: FieldRule[]): Rule {
  return (parsed, reporter) => {
    for (const set of fieldSets(parsed)) {
      for (const field of set.fields) {
        const role = roleOf(field, set)
        for (const rule of rules) rule(field, reporter, role)
      }
    }
  }
}

export function fieldSets(parsed: ParsedSchema): (ParsedFieldSet | ParsedModel)[] {
  return [...parsed.types.values(), ...parsed.models]
}

export function roleOf({ field }: ParsedField, set: ParsedFieldSet | ParsedModel): FieldRole {
  if (!('model' in set)) return { inModel: false, isKey: false }
  const { id, routing } = set.model
  return { inModel: true, isKey: id.includes(field.name) || routing === field.name }
}

/**
 * Where a diagnostic about an attribute points: at its first argument, or at `otherwise` if the
 * attribute is absent.
 */
export function argumentSpan(call: Call | undefined, otherwise: Span): Span {
  return call?.args[0]?.value ?? call ?? otherwise
}
