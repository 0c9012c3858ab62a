import type { ResolvedModel } from '@es-schema/schema'
import { localName } from './local-name.js'
import { choiceTypes, derivedType, objectTypes } from './object-types.js'
import { braced } from './generated-file.js'
import { member } from './type-syntax.js'
import { valueType } from './value-types.js'

/** All types of one model. */
export function modelBlocks(model: ResolvedModel): string[] {
  const { name } = model
  const keys = model.keyFields.map((field) => member(field, valueType(field, 'input')))
  return [
    ...objectTypes(model, model.declared.doc, model.keyFields),
    braced(`export interface ${name}$Key`, keys),
    braced(`export interface ${name}$Types`, [
      `row: ${localName(name)};`,
      `fields: ${name}$Fields;`,
      `where: ${name}WhereInput;`,
      `key: ${name}$Key;`,
      `unique: ${name}WhereUniqueInput;`,
      `create: ${name}CreateInput;`,
      `update: ${name}UpdateInput;`,
      `select: ${name}Select;`,
      `omit: ${name}Omit;`,
      `orderBy: ${name}OrderByInput;`,
    ]),
    [
      derivedType(name, 'WhereUniqueInput', 'Unique', 'Types'),
      ...choiceTypes(name, 'OrderBy'),
      ...['FindManyArgs', 'SearchArgs', 'Delegate'].map((to) => derivedType(name, to, to, 'Types')),
    ].join('\n'),
  ]
}
