import { isRequired, type FieldSet, type ResolvedField } from '@es-schema/schema'
import { fieldTable } from './field-table.js'
import { filterType } from './filter-type.js'
import { exportAlias, exportKeyword, localName } from './local-name.js'
import { braced, documented } from './generated-file.js'
import { generic, member, optionalMember, union } from './type-syntax.js'
import { updateType } from './update-type.js'
import { fieldType } from './value-types.js'

/** The types that a model and an embedded type have in common. */
export function objectTypes(
  set: FieldSet,
  doc: string | undefined,
  keyFields: readonly ResolvedField[] = [],
): string[] {
  const { name, fields } = set
  const where = `${name}WhereInput`
  const writable = fields.filter((field) => field.writable)
  const row = fields
    .filter((field) => field.selectedByDefault)
    .map((field) => member(field, fieldType(field, 'output')))
  const updates = writable.map((field) =>
    optionalMember(field, updateType(field, keyFields.includes(field))),
  )
  return [
    documented(doc, braced(`${exportKeyword(name)}interface ${localName(name)}`, row)),
    ...exportAlias(name, 'export type'),
    braced(`export interface ${where} extends ${generic('Logic', where)}`, whereMembers(set)),
    braced(`export interface ${name}CreateInput`, writable.map(createMember)),
    braced(`export interface ${name}UpdateInput`, updates),
    fieldTable(set),
  ]
}

/** `export type ArticleSelect = $.FieldChoice<Article$Fields>`. */
export function derivedType(name: string, suffix: string, from: string, table: string): string {
  return `export type ${name}${suffix} = ${generic(from, `${name}$${table}`)};`
}

export function choiceTypes(name: string, orderBy: 'OrderBy' | 'ObjectOrderBy'): string[] {
  return [
    derivedType(name, 'Select', 'FieldChoice', 'Fields'),
    derivedType(name, 'Omit', 'FieldChoice', 'Fields'),
    derivedType(name, 'OrderByInput', orderBy, 'Fields'),
  ]
}

function whereMembers({ fields }: FieldSet): string[] {
  return fields.flatMap((field) => {
    const type = filterType(field)
    return type === '' ? [] : optionalMember(field, type)
  })
}

function createMember(field: ResolvedField): string {
  const type = fieldType(field, 'input')
  return isRequired(field) ? member(field, type) : optionalMember(field, union(type, 'undefined'))
}
