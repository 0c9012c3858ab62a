import { indexNameProblem } from '@es-schema/schema'
import type { ParsedModel } from '../build/parsed-schema.js'
import type { Span } from '../syntax/source-file.js'
import { membersOf } from '../syntax/syntax-tree.js'
import { argumentSpan, type Rule } from './rule.js'

/** A name of an index or alias that a model uses on the server. */
interface ServerName {
  readonly model: string
  readonly role: 'index' | 'earlier index' | 'alias'
  readonly name: string
  readonly span: Span
}

export const indexNamesAreValid: Rule = ({ models, schema }, reporter) => {
  const { prefix } = schema.datasource
  const known = typeof prefix === 'string' && !indexNameProblem(`${prefix}x`) ? prefix : ''
  for (const { role, name, span } of models.flatMap(serverNamesOf)) {
    // Unlike an index, an alias may hold capitals.
    const checked = role === 'alias' ? name.toLowerCase() : name
    const problem = indexNameProblem(name === '' ? name : known + checked)
    if (!problem) continue
    const help = role === 'index' ? 'Give another name with @@map("…").' : 'Choose another name.'
    reporter.error('invalid-name', span, `The ${role} cannot be named "${name}": ${problem}.`, {
      help,
    })
  }
}

export const indexNamesAreDistinct: Rule = ({ models }, reporter) => {
  const serverNames = models.flatMap(serverNamesOf)
  const indexes = new Map(
    serverNames
      .filter(({ role }) => role === 'index')
      .map((serverName) => [serverName.name, serverName]),
  )
  const owners = new Map<string, ServerName>()
  for (const serverName of serverNames) {
    const { model, role, name, span } = serverName
    const stem = role === 'earlier index' ? undefined : /^(.+)_v\d+$/.exec(name)?.[1]
    const numbered = stem !== undefined && indexes.get(stem)
    const owner = owners.get(name)
    owners.set(name, owner ?? serverName)
    const help = 'Choose another name, with @@map for an index.'
    if (numbered) {
      const message = `"${name}" is kept for the numbered indexes of "${numbered.model}".`
      reporter.error('name-clash', span, message, { help })
    } else if (owner && !canShare(owner, serverName)) {
      const message = `"${name}" is already the ${owner.role} of "${owner.model}", so it cannot be the ${role} of "${model}".`
      reporter.error('name-clash', span, message, { help })
    }
  }
}

export const templatesAreValid: Rule = ({ models }, reporter) => {
  const owners = new Map<string, string>()
  for (const { model, attributes, node } of models) {
    if (model.template === undefined) continue
    const span = argumentSpan(attributes.get('template'), node)
    const problem = indexNameProblem(model.template.replaceAll('*', 'x'))
    const owner = owners.get(model.template)
    owners.set(model.template, owner ?? model.name)
    if (problem)
      reporter.error('invalid-name', span, `No index can match this pattern: ${problem}.`)
    else if (owner !== undefined) {
      const advice = { help: 'An index follows only one template.' }
      reporter.error('name-clash', span, `"${owner}" already has this pattern.`, advice)
    }
  }
}

export const externalModelsChangeNothing: Rule = ({ models }, reporter) => {
  for (const { model, attributes, node } of models) {
    for (const name of model.external ? ['alias', 'template', 'renamedFrom', 'pipeline'] : []) {
      if (!attributes.has(name)) continue
      const message = `@@${name} would change the server, which an @@external model never does.`
      reporter.error('conflicting-attributes', argumentSpan(attributes.get(name), node), message, {
        help: `Remove @@${name}, or @@external.`,
      })
    }
  }
}

/** One alias may span several models, and a renamed model may keep its old name as an alias. */
function canShare(one: ServerName, other: ServerName): boolean {
  if (one.model !== other.model) return one.role === 'alias' && other.role === 'alias'
  return one.role === 'earlier index' || other.role === 'earlier index'
}

function serverNamesOf({ model, attributes, node }: ParsedModel): ServerName[] {
  const serverName = (role: ServerName['role'], name: string, span: Span) => ({
    model: model.name,
    role,
    name,
    span,
  })
  const serverNames = [
    serverName('index', model.indexName, argumentSpan(attributes.get('map'), node.name)),
  ]
  // Another rule has already reported the model's name, from which this one is derived.
  if (!attributes.has('map') && model.name.startsWith('_')) serverNames.pop()
  if (model.renamedFrom !== undefined) {
    serverNames.push(
      serverName(
        'earlier index',
        model.renamedFrom,
        argumentSpan(attributes.get('renamedFrom'), node),
      ),
    )
  }
  if (!model.aliases) return serverNames
  const calls = membersOf(node, 'blockAttribute').filter(({ name }) => name.text === 'alias')
  return serverNames.concat(
    model.aliases.map((name, index) => serverName('alias', name, argumentSpan(calls[index], node))),
  )
}
