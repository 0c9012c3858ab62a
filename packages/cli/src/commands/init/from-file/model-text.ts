import { blockName, firstFree, type BlockNames } from '@es-schema/introspect'
import { formatSchema } from '@es-schema/parser'
import type { FieldShape, FileShape } from '@es-schema/transfer'
import { nameFields, type NamedField } from './name-fields.js'

const DEFAULT_FIELD_LIMIT = 1000
const SUFFIXES = { required: '', optional: '?', list: '[]' }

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
    types.push(blockText('type', typeName, inner, []))
    return { ...shape, typeName }
  }

  function fieldText({ shape, name, storedName }: NamedField, owner: string): string {
    const { typeName, arity, scale, attributes: own = [], comments = [] } = typeOf(shape, owner)
    const words = [name, typeName + SUFFIXES[arity], ...own]
    if (scale !== undefined) words.push(`@scale(${scale})`)
    if (storedName !== undefined) words.push(`@map(${JSON.stringify(storedName)})`)
    return [...comments.map((comment) => `// ${oneLine(comment)}`), words.join(' ')].join('\n')
  }

  function blockText(
    kind: string,
    name: string,
    named: readonly NamedField[],
    more: readonly string[],
  ): string {
    const lines = named.map((field) => fieldText(field, name))
    const limit = `@@settings({ "mapping.total_fields.limit": ${mapped * 2} })`
    const last = kind === 'model' && mapped > DEFAULT_FIELD_LIMIT * 0.9 ? [...more, limit] : more
    return [`${kind} ${name} {`, ...lines, ...(last.length > 0 ? ['', ...last] : []), '}\n'].join(
      '\n',
    )
  }

  const named = nameFields(fields, isStored)
  const text = [blockText('model', model, named, attributes), ...types.toReversed()].join('\n')
  return {
    text: formatSchema(text).text ?? text,
    columns: named
      .filter(({ isMatched }) => !isMatched)
      .map(({ shape, name }) => `${shape.column}=${name}`),
  }
}

/** A comment may quote the file, whose text must not end the comment's line. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
}
