import type { EnumType } from '@es-schema/schema'
import { exportAlias, exportKeyword, localName } from './local-name.js'
import { braced, documented } from './generated-file.js'

/** An object of the values, and their union under the same name. */
export function enumBlocks({ name, doc, values }: EnumType): string[] {
  const [local, keyword] = [localName(name), exportKeyword(name)]
  const members = values.map((value) =>
    documented(value.doc, `${value.name}: ${JSON.stringify(value.name)},`),
  )
  return [
    documented(doc, braced(`${keyword}const ${local} =`, members, ' as const;')),
    documented(doc, `${keyword}type ${local} = keyof typeof ${local};`),
    ...exportAlias(name, 'export'),
  ]
}
