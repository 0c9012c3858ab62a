import { withComment, type FieldShape, type ValueShape } from './field-shape.js'
import { blankComment, textShape, typedShape, type NumberStyle } from './text-shape.js'
import type { ValueProfile } from './value-profile.js'

/** The server's limit for the objects of a list in one row. */
const MAX_NESTED = 10_000
const VECTOR_LENGTH = 32
const json = (why: string): ValueShape => ({
  type: 'Json',
  comments: [`${why}, so it is stored but not indexed.`],
})

/** The field for a column that `rows` rows could have had. It changes none of the column's values. */
export function chooseShape(
  column: string,
  profile: ValueProfile,
  rows: number,
  style: NumberStyle,
): FieldShape {
  const { count, lists, text, parsed, syntaxes } = profile
  if (count === 0)
    return { column, type: 'String', arity: 'optional', comments: ['It has no value in the file.'] }
  const isOneSyntax = syntaxes.has('json') ? syntaxes.size === 1 : syntaxes.has('sureArray')
  const inner = parsed && isOneSyntax ? chooseShape(column, parsed, rows, style) : undefined
  if (inner && (inner.type !== 'Json' || syntaxes.has('json'))) return inner

  const plain = valueShape(column, profile, style)
  const shape = withComment(
    plain,
    plain.type?.endsWith('Int') === true && epochComment(column, profile),
  )
  const isText = shape.type === 'String' || shape.type === 'Keyword' || shape.type === 'Text'
  const blanks = isText ? 0 : (text?.blanks ?? 0)
  if (lists === 0 || shape.type === 'Json') {
    const arity = count - blanks < rows ? 'optional' : 'required'
    return withComment({ ...shape, column, arity }, !!text && blanks > 0 && blankComment(text))
  }
  const { numbers, longestList } = profile
  const mayBeVector =
    shape.type === 'Float' && longestList >= VECTOR_LENGTH && numbers?.count === longestList * lists
  const comment = mayBeVector
    ? `For nearest-neighbour search, make it a Vector with @dims(${longestList}), which keeps 32 bits of each number.`
    : lists < count && 'Some rows have one value, which becomes a list of one.'
  return withComment({ ...shape, column, arity: 'list' }, comment)
}

function valueShape(column: string, profile: ValueProfile, style: NumberStyle): ValueShape {
  const { text, numbers, kinds, lists, count } = profile
  if (profile.isIrregular) return json('It has lists in lists, null in a list, or very many keys')
  if (lists > 0 && lists < count && text?.hasEmpty) return json('It has both lists and text')
  const others = [...kinds].filter((kind) => kind !== 'decimal')
  const isGeo = others.every((kind) => kind.startsWith('point') || kind === 'shape')
  const kindCount =
    Number(!!text) + Number(!!numbers) + (isGeo ? Math.min(1, others.length) : others.length)
  if (kindCount === 0)
    return { type: 'Keyword', comments: ['Its lists are all empty in the file.'] }
  if (kindCount > 1) {
    const canBeText = text && others.every((kind) => kind === 'boolean') && !numbers?.hasFraction
    if (!canBeText) return json('Its values are of several kinds')
    return withComment(
      textShape(text, column),
      'Some values have no quotes in the file, and become text.',
    )
  }
  if (text) return typedShape(text, profile.isCell, style) ?? textShape(text, column)
  if (numbers) {
    const shape = numbers.shape(kinds.has('decimal'))
    if (shape) return shape
    if (!numbers.hasFraction)
      return { type: 'Keyword', comments: ['Whole numbers past 64 bits, kept as text.'] }
    return kinds.has('decimal')
      ? json('Its numbers have more digits than a Decimal holds')
      : {
          type: 'Float',
          comments: ['Some numbers have more digits than any type holds, and are rounded to 17.'],
        }
  }
  if (kinds.has('boolean')) return { type: 'Boolean' }
  if (kinds.has('bytes')) return { type: 'Bytes' }
  if (kinds.has('shape')) return { type: 'GeoShape' }
  if (kinds.has('pointWithAltitude'))
    return {
      type: 'GeoShape',
      comments: [
        'Points with an altitude. A GeoPoint would cut it, but can be sorted by distance.',
      ],
    }
  if (kinds.has('point')) return { type: 'GeoPoint' }
  if (profile.keys.size === 0) return json('Its objects are all empty')
  if (profile.longestList > MAX_NESTED)
    return json('A list has more objects than the server indexes in one row')
  return {
    fields: [...profile.keys].map(([key, inner]) =>
      chooseShape(key, inner, profile.objects, style),
    ),
  }
}

/** Whole numbers that, as seconds or milliseconds, all fall between 2001 and 2096. */
function epochComment(column: string, { numbers, text }: ValueProfile): string | false {
  const { min = 0, max = 0 } = numbers ?? text?.numbers.get('point') ?? {}
  const unit = min >= 1e12 && max < 4e12 ? 'millis' : min >= 1e9 && max < 4e9 && 'second'
  const isNamed = /time|date|created|updated|_at$|^ts$/i.test(column) || column.endsWith('At')
  return (
    isNamed && unit && `Perhaps times. For a DateTime, import with --date-format epoch_${unit}.`
  )
}
