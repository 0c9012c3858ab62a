import {
  ARITY_SUFFIXES,
  traitsOf,
  type Field,
  type FieldDefault,
  type FieldJoin,
  type JsonValue,
  type Model,
  type Schema,
} from '@es-schema/schema'
import { defaultStoredName } from '../build/build-field.js'
import { DEFAULT_FUNCTIONS } from '../build/read-default.js'
import { isName } from '../syntax/is-name.js'
import {
  printAnalysisName,
  printCall,
  printJson,
  printList,
  printWord,
  quote,
} from './print-value.js'

export function printField(field: Field, schema: Schema, model?: Model): string {
  const isId = model?.id.length === 1 && model.id[0] === field.name
  const isMapped = field.storedName !== defaultStoredName(field.name, schema.datasource.naming)
  const parts = [
    field.name,
    field.type.name + ARITY_SUFFIXES[field.arity],
    field.scale !== undefined && `@scale(${field.scale})`,
    field.target !== undefined && `@for(${field.target})`,
    isId && (model.idStored === false ? '@id(stored: false)' : '@id'),
    model?.routing === field.name && '@routing',
    field.default && `@default(${printDefault(field.default, field)})`,
    field.updatedAt && '@updatedAt',
    field.searchOnly && '@searchOnly',
    ...searchAttributes(field, schema),
    field.format && `@format(${quote(field.format)})`,
    field.dims && printCall('@dims', String(field.dims), { similarity: field.similarity }),
    field.runtime && `@runtime(${quote(field.runtime)})`,
    field.from && printJoin(field.from),
    field.column && `@column(${quote(field.column)})`,
    isMapped && `@map(${quote(field.storedName)})`,
    field.renamedFrom && `@renamedFrom(${quote(field.renamedFrom)})`,
    field.mapping && `@mapping(${printJson(field.mapping, schema.analysis)})`,
  ]
  return parts.filter(Boolean).join(' ')
}

function searchAttributes(field: Field, { analysis }: Schema) {
  const analyzer = (name: string | undefined) =>
    name === undefined ? undefined : printAnalysisName(name, 'analyzer', analysis)
  const [index, search] = [analyzer(field.analyzer), analyzer(field.searchAnalyzer)]
  return [
    (index ?? search) && printCall('@analyzer', index, { search }),
    field.normalizer !== undefined &&
      `@normalizer(${printAnalysisName(field.normalizer, 'normalizer', analysis)})`,
    field.boost && `@boost(${field.boost})`,
    ...(field.subfields ?? []).map((subfield) =>
      printCall('@subfield', printWord(subfield.name), {
        analyzer: analyzer(subfield.analyzer),
        search: analyzer(subfield.searchAnalyzer),
      }),
    ),
    ...(field.copyTo ?? []).map(
      (path) => `@copyTo(${path.split('.').every(isName) ? path : quote(path)})`,
    ),
  ]
}

function printJoin({ path, through, on, orderBy, where }: FieldJoin): string {
  return printCall('@from', quote(path), {
    through: through && quote(through),
    on: on && quote(on),
    orderBy: orderBy && quote(orderBy),
    where: where && quote(where),
  })
}

function printDefault(fallback: FieldDefault, { type, arity }: Field): string {
  if (fallback.kind !== 'constant') return DEFAULT_FUNCTIONS[fallback.kind]
  const isBare = type.kind === 'enum' || traitsOf(type).kind === 'number'
  const printOne = (value: JsonValue) =>
    isBare && typeof value === 'string' ? value : printJson(value)
  const { value } = fallback
  return arity === 'list' && Array.isArray(value) ? printList(value.map(printOne)) : printOne(value)
}
