import type { EnumValue } from '@es-schema/schema'
import type { Reporter } from '../diagnostics/reporter.js'
import { membersOf, type Block, type EnumValueNode } from '../syntax/syntax-tree.js'
import { ENUM_VALUE_ATTRIBUTES } from '../vocabulary/attributes.js'
import { bindAttributes } from './bind-attributes.js'
import { defined } from './defined.js'
import type { ParsedEnum } from './parsed-schema.js'
import { readText } from './read-values.js'

const OWNER = { sign: '@', what: 'an enum value', known: ENUM_VALUE_ATTRIBUTES } as const

export function buildEnum(node: Block, reporter: Reporter): ParsedEnum {
  const values = membersOf(node, 'enumValue').map((value) => buildValue(value, reporter))
  return { node, type: { name: node.name.text, ...defined({ doc: node.doc }), values } }
}

function buildValue({ name, doc, attributes }: EnumValueNode, reporter: Reporter): EnumValue {
  const [map] = bindAttributes(attributes, OWNER, reporter)
  const storedName = readText(map?.values[0], reporter) ?? name.text
  return { name: name.text, storedName, ...defined({ doc }) }
}
