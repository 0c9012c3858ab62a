import {
  clientProperty,
  FIELD_TYPES,
  FIXED_EXPORTS,
  generatedNames,
  isScalarName,
} from '@es-schema/schema'
import type { Reporter } from '../diagnostics/reporter.js'
import { membersOf, type Word } from '../syntax/syntax-tree.js'
import { fieldSets, argumentSpan, type Rule } from './rule.js'

const LOGIC_KEYS = new Set(['AND', 'OR', 'NOT'])

export const namesAreAllowed: Rule = (parsed, reporter) => {
  for (const { node } of [...parsed.enums, ...fieldSets(parsed)]) {
    checkName(node.name, reporter)
    const { text } = node.name
    if (node.kind !== 'model' && isScalarName(text) && !FIELD_TYPES[text].isNameFree) {
      const message = `"${text}" is a built-in type.`
      reporter.error('reserved-name', node.name, message, { help: 'Choose another name.' })
    }
    for (const { kind, name } of node.members) {
      if (kind === 'blockAttribute') continue
      checkName(name, reporter)
      if (kind !== 'field' || !LOGIC_KEYS.has(name.text)) continue
      reporter.error('reserved-name', name, `In a filter, "${name.text}" combines conditions.`, {
        help: `Choose another name, and keep the stored one with @map("${name.text}").`,
      })
    }
  }
}

export const membersAreDistinct: Rule = (parsed, reporter) => {
  for (const { node } of [...parsed.enums, ...fieldSets(parsed)]) {
    const seen = new Set<string>()
    for (const { kind, name } of node.members) {
      if (kind === 'blockAttribute') continue
      if (seen.has(name.text)) {
        const message = `"${node.name.text}" already has "${name.text}".`
        reporter.error('duplicate', name, message, { help: 'Remove or rename one.' })
      }
      seen.add(name.text)
    }
  }
}

export const blocksAreNotEmpty: Rule = ({ enums, types }, reporter) => {
  for (const { node } of [...enums, ...types.values()]) {
    if (node.members.length > 0 || node.incomplete) continue
    const help = node.kind === 'enum' ? 'Add a value.' : 'Add a field, or use Json for any object.'
    reporter.error('empty-block', node.name, `The ${node.kind} "${node.name.text}" is empty.`, {
      help,
    })
  }
}

export const storedEnumValuesAreDistinct: Rule = ({ enums }, reporter) => {
  for (const { node, type } of enums) {
    const owners = new Map<string, string>()
    membersOf(node, 'enumValue').forEach(({ name, attributes }, index) => {
      const stored = type.values[index]?.storedName ?? name.text
      const owner = owners.get(stored) ?? name.text
      owners.set(stored, owner)
      if (owner === name.text) return
      const message = `"${owner}" is already stored as "${stored}".`
      reporter.error('name-clash', argumentSpan(attributes[0], name), message, {
        help: 'Change one with @map.',
      })
    })
  }
}

export const clientPropertiesAreDistinct: Rule = ({ models }, reporter) => {
  const owners = new Map<string, string>()
  for (const { node, model } of models) {
    const property = clientProperty(model.name)
    const owner = owners.get(property)
    owners.set(property, owner ?? model.name)
    if (owner === undefined) continue
    const message = `"${owner}" and "${model.name}" would both be es.${property}.`
    reporter.error('name-clash', node.name, message, { help: 'Rename one.' })
  }
}

export const generatedExportsAreDistinct: Rule = (parsed, reporter) => {
  const owners = new Map(FIXED_EXPORTS.map((name) => [name, '']))
  // Shorter names first, so that `ArticleSelect` is reported and not `Article`.
  const blocks = [...parsed.enums, ...fieldSets(parsed)]
    .map(({ node }) => node)
    .sort((a, b) => a.name.text.length - b.name.text.length)
  for (const { kind, name } of blocks) {
    if (kind !== 'model' && kind !== 'type' && kind !== 'enum') continue
    const exported = generatedNames(kind, name.text)
    const taken = exported.find((candidate) => owners.has(candidate))
    if (taken === undefined) for (const free of exported) owners.set(free, name.text)
    else {
      const owner = owners.get(taken)
      const message = `The generated client already exports "${taken}"${owner && ` for "${owner}"`}.`
      const help = `Choose another name.${kind === 'model' ? ' @@map keeps the name of the index.' : ''}`
      reporter.error('reserved-name', name, message, { help })
    }
  }
}

function checkName(name: Word, reporter: Reporter): void {
  if (name.text.startsWith('_')) {
    reporter.error('reserved-name', name, 'A name cannot start with an underscore.', {
      help: 'Such names belong to the client and the server. A stored name can be kept with @map.',
    })
  } else if (name.text.includes('.')) {
    reporter.error('invalid-name', name, 'A name cannot contain a dot.', {
      help: `Use an embedded type, or another name with @map("${name.text}").`,
    })
  }
}
