import { hasQueries, methodTypeNames, payloadTypeName, type ResolvedModel } from '@es-schema/schema'
import { localName } from './local-name.js'
import { choiceTypes, derivedType, objectTypes } from './object-types.js'
import { braced } from './generated-file.js'
import { generic, member } from './type-syntax.js'
import { valueType } from './value-types.js'

/** All types of one model, but those with a `taken` name, which another block has. */
export function modelBlocks(model: ResolvedModel, taken: readonly string[]): string[] {
  const { name } = model
  const percolates = hasQueries(model.declared)
  const writing = percolates ? 'QueryDelegate' : 'Delegate'
  const delegate = model.declared.source ? 'FedDelegate' : writing
  const types = braced(`export interface ${name}$Types`, [
    `row: ${localName(name)};`,
    `fields: ${name}$Fields;`,
    `where: ${name}WhereInput;`,
    keyMember(model),
    `unique: ${name}WhereUniqueInput;`,
    `create: ${name}CreateInput;`,
    `update: ${name}UpdateInput;`,
    `select: ${name}Select;`,
    `omit: ${name}Omit;`,
    `orderBy: ${name}OrderByInput;`,
  ])
  return [
    ...objectTypes(model, model.declared.doc, model.keyFields),
    [
      types,
      derivedType(name, 'WhereUniqueInput', 'Unique', 'Types'),
      ...choiceTypes(name, 'OrderBy'),
      derivedType(name, 'Delegate', delegate, 'Types'),
      ...callTypes(name, taken, percolates),
    ].join('\n'),
  ]
}

function keyMember({ keyFields }: ResolvedModel): string {
  const keys = keyFields.map((field) => member(field, valueType(field, 'input')))
  const isPlain = !keyFields.some((field) => field.declared.doc)
  return isPlain ? `key: { ${keys.join(' ').slice(0, -1)} };` : braced('key:', keys, ';')
}

/** The argument of each method, and the row that an argument gives. */
function callTypes(model: string, taken: readonly string[], percolates: boolean): string[] {
  const table = `${model}$Types`
  const payload = payloadTypeName(model)
  return [
    `type Args$ = ${generic('Arguments', table)};`,
    ...methodTypeNames(model, percolates)
      .filter(({ name }) => !taken.includes(name))
      .map(({ name, method }) => `export type ${name} = Args$["${method}"];`),
    ...(taken.includes(payload)
      ? []
      : [`export type ${payload}<A = {}> = ${generic('Payload', table, 'A')};`]),
  ]
}
