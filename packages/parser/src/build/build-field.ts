import {
  FIELD_TYPES,
  isScalarName,
  SCALAR_NAMES,
  snakeCase,
  type Datasource,
  type Field,
  type FieldType,
} from '@es-schema/schema'
import { suggest } from '../diagnostics/suggest.js'
import type { FieldNode } from '../syntax/syntax-tree.js'
import { FIELD_ATTRIBUTES, type FieldAttributeName } from '../vocabulary/attributes.js'
import { TYPE_SYNONYMS, NO_RELATIONS } from '../vocabulary/migration-hints.js'
import { bindAttributes, callsByName, type BoundAttribute } from './bind-attributes.js'
import { defined } from './defined.js'
import type { ParsedField } from './parsed-schema.js'
import { readFieldAttribute } from './read-field-attribute.js'
import type { SymbolTable } from './symbol-table.js'

const OWNER = { sign: '@', what: 'a field', known: FIELD_ATTRIBUTES } as const

/** Undefined if the type is unknown. */
export function buildField(
  node: FieldNode,
  naming: Datasource['naming'],
  symbols: SymbolTable,
): ParsedField | undefined {
  const type = resolveType(node, symbols)
  const bound = bindAttributes(node.attributes, OWNER, symbols.reporter)
  if (!type) return undefined
  const name = node.name.text
  const field: Field = {
    name,
    storedName: defaultStoredName(name, naming),
    type,
    arity: node.arity,
  }
  if (node.doc !== undefined) Object.assign(field, { doc: node.doc })
  const apply = (attribute: BoundAttribute<FieldAttributeName>) =>
    Object.assign(field, defined(readFieldAttribute(attribute, field, symbols)))
  // What a default may be depends on `@dims`, `@scale` and `@mapping`, wherever they stand.
  const fallback = bound.find((attribute) => attribute.name === 'default')
  for (const attribute of bound) if (attribute !== fallback) apply(attribute)
  if (fallback) apply(fallback)
  return { node, field, attributes: callsByName(bound) }
}

/** The stored name of a field without `@map`. */
export function defaultStoredName(name: string, naming: Datasource['naming']): string {
  return naming === 'snake_case' ? snakeCase(name) : name
}

function resolveType(
  { type: word, attributes }: FieldNode,
  symbols: SymbolTable,
): FieldType | undefined {
  const name = word.text
  const declared = symbols.namespace('type')
  const block = declared.get(name)
  if (isScalarName(name)) {
    // A schema may have its own `Decimal` or `Query`. Only the built-in ones take `@scale` and `@for`.
    const hasOwn = FIELD_TYPES[name].isNameFree && block !== undefined && block.kind !== 'model'
    if (!hasOwn || attributes.some((call) => ['scale', 'for'].includes(call.name.text)))
      return { kind: 'scalar', name }
  }
  if (block) symbols.addReference(word, block.name)
  if (block?.kind === 'enum') return { kind: 'enum', name }
  if (block?.kind === 'type') return { kind: 'embedded', name }
  if (block) {
    const message = `"${name}" is a model, and cannot be the type of a field.`
    symbols.reporter.error('unsupported', word, message, { help: NO_RELATIONS })
    return undefined
  }
  const usable = [...declared.values()].filter(({ kind }) => kind !== 'model')
  const advice = suggest(
    TYPE_SYNONYMS.get(name.toLowerCase().replaceAll('_', '')) ?? name,
    [...SCALAR_NAMES, ...usable.map((candidate) => candidate.name.text)],
    `Declare it as a type or an enum, or use one of: ${SCALAR_NAMES.join(', ')}.`,
  )
  symbols.reporter.error('unknown-type', word, `Unknown type "${name}".`, advice)
  return undefined
}
