import {
  traitsOf,
  type DefaultFunction,
  type Field,
  type FieldDefault,
  type JsonValue,
} from '@es-schema/schema'
import { suggest, suggestFor } from '../diagnostics/suggest.js'
import { isWord, membersOf, type Call, type Value } from '../syntax/syntax-tree.js'
import { FOREIGN_DEFAULTS } from '../vocabulary/foreign-words.js'
import { isDefined } from './defined.js'
import { readConstant } from './read-constant.js'
import type { Scope } from './scope.js'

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

export function readDefault(value: Value, field: Field, scope: Scope): FieldDefault | undefined {
  if (value.kind === 'call') return readFunction(value, field, scope)
  if (value.kind === 'name' && value.text === 'null' && field.type.kind !== 'enum') {
    return refuse(
      value,
      scope,
      'A default cannot be null.',
      'An optional field is null without one.',
    )
  }
  if (field.arity !== 'list') {
    const constant = readOne(value, field, scope)
    return constant === undefined ? undefined : { kind: 'constant', value: constant }
  }
  if (value.kind !== 'list') {
    return refuse(value, scope, 'The default of a list is a list.', 'Write @default([…]).')
  }
  const items = value.items.map((item) => readOne(item, field, scope))
  return { kind: 'constant', value: items.filter(isDefined) }
}

function readFunction(call: Value & Call, field: Field, scope: Scope): FieldDefault | undefined {
  const name = call.name.text
  const instead = FOREIGN_DEFAULTS.get(name)
  if (instead) {
    scope.reporter.error('unsupported', call, `There is no ${name}().`, { help: instead })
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
  scope.reporter.error('invalid-default', call, message, advice)
  return undefined
}

function readOne(value: Value, field: Field, scope: Scope): JsonValue | undefined {
  const { type } = field
  if (type.kind === 'scalar') return readConstant(value, field, scope)
  if (type.kind === 'enum') return readEnumValue(value, type.name, scope)
  const help = `Give the fields of "${type.name}" their own defaults.`
  return refuse(value, scope, 'An embedded object has no default.', help)
}

function readEnumValue(value: Value, enumName: string, scope: Scope): string | undefined {
  const block = scope.namespace('enum').get(enumName)
  const names = block ? membersOf(block, 'enumValue').map((member) => member.name) : []
  const target = names.find((name) => isWord(value) && name.text === value.text)
  if (target) scope.refer(value, target)
  else if (!block?.incomplete) {
    const known = names.map((name) => name.text)
    const advice = isWord(value) ? suggestFor(value, known) : suggest('', known)
    scope.reporter.error('invalid-default', value, `This is not a value of "${enumName}".`, advice)
  }
  return target?.text
}

function refuse(value: Value, scope: Scope, message: string, help: string): undefined {
  scope.reporter.error('invalid-default', value, message, { help })
}
