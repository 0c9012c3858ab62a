import { blockName, firstFree, type BlockNames } from '@es-schema/introspect'
import { ARITY_SUFFIXES } from '@es-schema/schema'
import type { FieldShape, FileShape } from '@es-schema/transfer'
import { blockText, commented, fieldLimit, formatted } from './block-text.js'
import { nameFields, type NamedField } from './name-fields.js'

export interface ModelText {
  /** The model and its embedded types. */
  readonly text: string
  /** The `COLUMN=FIELD` pairs that import needs. */
  readonly columns: readonly string[]
}

/** `attributes` are further lines for the model, such as its language. */
export function modelText(
  model: string,
  { fields, isStored }: FileShape,
  names: BlockNames,
  attributes: readonly string[],
): ModelText {
  const types: string[] = []
  let mapped = 0

  function typeOf(shape: FieldShape, owner: string): FieldShape & { readonly typeName: string } {
    mapped += shape.type === 'String' ? 2 : 1
    if (!shape.fields) return { ...shape, typeName: shape.type ?? 'Json' }
    const inner = nameFields(shape.fields, isStored)
    if (inner.some(({ isMatched }) => !isMatched)) {
      const comments = ['Some of its keys cannot name a field, so it is stored but not indexed.']
      const arity = shape.arity === 'list' ? 'optional' : shape.arity
      return { column: shape.column, typeName: 'Json', arity, comments }
    }
    const short = blockName(shape.column, { singular: shape.arity === 'list' })
    const typeName = names.take(
      'type',
      firstFree([owner + short], (name) => names.isFree('type', name)),
    )
    types.push(
      blockText(
        'type',
        typeName,
        inner.map((field) => fieldText(field, typeName)),
      ),
    )
    return { ...shape, typeName }
  }

  function fieldText({ shape, name, storedName }: NamedField, owner: string): string {
    const { typeName, arity, scale, attributes: own = [], comments = [] } = typeOf(shape, owner)
    const words = [name, typeName + ARITY_SUFFIXES[arity], ...own]
    if (scale !== undefined) words.push(`@scale(${scale})`)
    if (storedName !== undefined) words.push(`@map(${JSON.stringify(storedName)})`)
    return [...comments.map((comment) => commented([comment])), words.join(' ')].join('\n')
  }

  const named = nameFields(fields, isStored)
  const lines = named.map((field) => fieldText(field, model))
  const block = blockText('model', model, lines, [...attributes, ...fieldLimit(mapped)])
  return {
    text: formatted([block, ...types.toReversed()].join('\n')),
    columns: named
      .filter(({ isMatched }) => !isMatched)
      .map(({ shape, name }) => `${shape.column}=${name}`),
  }
}
