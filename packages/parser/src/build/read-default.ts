import {
  traitsOf,
  type DefaultFunction,
  type Field,
  type FieldDefault,
  type JsonValue,
} from '@es-schema/schema'
import { suggest, suggestFor } from '../diagnostics/suggest.js'
import { isWord, membersOf, type Call, type Value } from '../syntax/syntax-tree.js'
import { DEFAULT_HINTS } from '../vocabulary/migration-hints.js'
import { isDefined } from './defined.js'
import { readConstant } from './read-constant.js'
import type { SymbolTable } from './symbol-table.js'

/** Each function as it is written. */
export const DEFAULT_FUNCTIONS: Readonly<Record<DefaultFunction, string>> = {
  now: 'now()',
  uuid: 'uuid()',
  uuid7: 'uuid(7)',
  ulid: 'ulid()',
  nanoid: 'nanoid()',
}

export function defaultFunctionsFor({ type, arity }: Field): DefaultFunction[] {
  if (arity === 'list') return []
  const { kind } = traitsOf(type)
  if (kind === 'date') return ['now']
  return kind === 'text' ? ['uuid', 'uuid7', 'ulid', 'nanoid'] : []
}

export function readDefault(
  value: Value,
  field: Field,
  symbols: SymbolTable,
): FieldDefault | undefined {
  if (value.kind === 'call') return readFunction(value, field, symbols)
  if (value.kind === 'name' && value.text === 'null' && field.type.kind !== 'enum') {
    return refuse(
      value,
      symbols,
      'A default cannot be null.',
      'An optional field is null without one.',
    )
  }
  if (field.arity !== 'list') {
    const constant = readOne(value, field, symbols)
    return constant === undefined ? undefined : { kind: 'constant', value: constant }
  }
  if (value.kind !== 'list') {
    return refuse(value, symbols, 'The default of a list is a list.', 'Write @default([…]).')
  }
  const items = value.items.map((item) => readOne(item, field, symbols))
  return { kind: 'constant', value: items.filter(isDefined) }
}

function readFunction(
  call: Value & Call,
  field: Field,
  symbols: SymbolTable,
): FieldDefault | undefined {
  const name = call.name.text
  const instead = DEFAULT_HINTS.get(name)
  if (instead) {
    symbols.reporter.error('unsupported', call, `There is no ${name}().`, { help: instead })
    return undefined
  }
  const args = call.args.map((arg) =>
    !arg.name && arg.value.kind === 'number' ? arg.value.text : '…',
  )
  const written = `${name}(${args.join(', ')})`.replace('uuid(4)', 'uuid()')
  const fitting = defaultFunctionsFor(field)
  const kind = fitting.find((candidate) => DEFAULT_FUNCTIONS[candidate] === written)
  if (kind) return { kind }
  const choices = fitting.map((candidate) => DEFAULT_FUNCTIONS[candidate])
  const advice = choices.length > 0 ? suggest(written, choices) : { help: 'Give a constant.' }
  const message = `${written} cannot be the default of "${field.name}".`
  symbols.reporter.error('invalid-default', call, message, advice)
  return undefined
}

function readOne(value: Value, field: Field, symbols: SymbolTable): JsonValue | undefined {
  const { type } = field
  if (type.kind === 'scalar') return readConstant(value, field, symbols)
  if (type.kind === 'enum') return readEnumValue(value, type.name, symbols)
  const help = `Give the fields of "${type.name}" their own defaults.`
  return refuse(value, symbols, 'An embedded object has no default.', help)
}

function readEnumValue(value: Value, enumName: string, symbols: SymbolTable): string | undefined {
  const block = symbols.namespace('enum').get(enumName)
  const names = block ? membersOf(block, 'enumValue').map((member) => member.name) : []
  const target = names.find((name) => isWord(value) && name.text === value.text)
  if (target) symbols.addReference(value, target)
  else if (!block?.incomplete) {
    const known = names.map((name) => name.text)
    const advice = isWord(value) ? suggestFor(value, known) : suggest('', known)
    symbols.reporter.error(
      'invalid-default',
      value,
      `This is not a value of "${enumName}".`,
      advice,
    )
  }
  return target?.text
}

function refuse(value: Value, symbols: SymbolTable, message: string, help: string): undefined {
  symbols.reporter.error('invalid-default', value, message, { help })
}
