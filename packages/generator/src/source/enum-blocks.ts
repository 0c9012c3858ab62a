import type { EnumType } from '@es-schema/schema'
import { exportAlias, exportKeyword, localName } from './local-name.js'
import { braced, documented, type Emit } from './generated-file.js'

/** An object of the values, and their union under the same name. */
export function enumBlocks(type: EnumType, emit: Emit): string[] {
  const { name, doc } = type
  const [local, keyword] = [localName(name), exportKeyword(name)]
  const object =
    emit === 'ts'
      ? braced(`${keyword}const ${local} =`, enumMembers(type), ' as const;')
      : braced(`${keyword}declare const ${local}:`, enumMembers(type, 'readonly ', ';'), ';')
  return [
    documented(doc, object),
    documented(doc, `${keyword}type ${local} = keyof typeof ${local};`),
    ...exportAlias(name, 'export'),
  ]
}

export function enumMembers({ values }: EnumType, modifier = '', end = ','): string[] {
  return values.map(({ name, doc }) =>
    documented(doc, `${modifier}${name}: ${JSON.stringify(name)}${end}`),
  )
}
