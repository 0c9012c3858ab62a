import type { Draft, FieldDraft, FieldsDraft, ModelDraft } from '../build/draft.js'
import type { Reporter } from '../diagnostics/reporter.js'
import type { Span } from '../syntax/source-file.js'
import type { Call } from '../syntax/syntax-tree.js'
import type { FieldPlace } from './attribute-fit.js'

export type Rule = (draft: Draft, reporter: Reporter) => void
export type FieldRule = (field: FieldDraft, reporter: Reporter, place: FieldPlace) => void

/** One rule that applies these to every field of every model and type. */
export function eachField(...rules: FieldRule[]): Rule {
  return (draft, reporter) => {
    for (const set of fieldSets(draft)) {
      for (const field of set.fields) {
        const place = placeOf(field, set)
        for (const rule of rules) rule(field, reporter, place)
      }
    }
  }
}

export function fieldSets(draft: Draft): (FieldsDraft | ModelDraft)[] {
  return [...draft.types.values(), ...draft.models]
}

export function placeOf({ field }: FieldDraft, set: FieldsDraft | ModelDraft): FieldPlace {
  if (!('model' in set)) return { inModel: false, isKey: false }
  const { id, routing } = set.model
  return { inModel: true, isKey: id.includes(field.name) || routing === field.name }
}

/** Where to point at what an attribute gave: its argument, or `otherwise` if it is absent. */
export function sourceOf(call: Call | undefined, otherwise: Span): Span {
  return call?.args[0]?.value ?? call ?? otherwise
}
