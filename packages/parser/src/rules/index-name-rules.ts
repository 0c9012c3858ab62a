import { indexNameProblem } from '@es-schema/schema'
import type { ModelDraft } from '../build/draft.js'
import type { Span } from '../syntax/source-file.js'
import { membersOf } from '../syntax/syntax-tree.js'
import { sourceOf, type Rule } from './each-field.js'

/** A name that a model takes on the server. */
interface Claim {
  readonly model: string
  readonly role: 'index' | 'earlier index' | 'alias'
  readonly name: string
  readonly span: Span
}

export const indexNamesAreValid: Rule = ({ models, schema }, reporter) => {
  const { prefix } = schema.datasource
  const known = typeof prefix === 'string' && !indexNameProblem(`${prefix}x`) ? prefix : ''
  for (const { role, name, span } of models.flatMap(claimsOf)) {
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
  const claims = models.flatMap(claimsOf)
  const indexes = new Map(
    claims.filter(({ role }) => role === 'index').map((claim) => [claim.name, claim]),
  )
  const owners = new Map<string, Claim>()
  for (const claim of claims) {
    const { model, role, name, span } = claim
    const stem = role === 'earlier index' ? undefined : /^(.+)_v\d+$/.exec(name)?.[1]
    const numbered = stem !== undefined && indexes.get(stem)
    const owner = owners.get(name)
    owners.set(name, owner ?? claim)
    const help = 'Choose another name, with @@map for an index.'
    if (numbered) {
      const message = `"${name}" is kept for the numbered indexes of "${numbered.model}".`
      reporter.error('name-clash', span, message, { help })
    } else if (owner && !canShare(owner, claim)) {
      const message = `"${name}" is already the ${owner.role} of "${owner.model}", so it cannot be the ${role} of "${model}".`
      reporter.error('name-clash', span, message, { help })
    }
  }
}

export const templatesAreValid: Rule = ({ models }, reporter) => {
  const owners = new Map<string, string>()
  for (const { model, attributes, node } of models) {
    if (model.template === undefined) continue
    const span = sourceOf(attributes.get('template'), node)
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

/** One alias may span several models, and a renamed model may keep its old name as an alias. */
function canShare(one: Claim, other: Claim): boolean {
  if (one.model !== other.model) return one.role === 'alias' && other.role === 'alias'
  return one.role === 'earlier index' || other.role === 'earlier index'
}

function claimsOf({ model, attributes, node }: ModelDraft): Claim[] {
  const claim = (role: Claim['role'], name: string, span: Span) => ({
    model: model.name,
    role,
    name,
    span,
  })
  const claims = [claim('index', model.indexName, sourceOf(attributes.get('map'), node.name))]
  // The name of the model has been refused already.
  if (!attributes.has('map') && model.name.startsWith('_')) claims.pop()
  if (model.renamedFrom !== undefined) {
    claims.push(
      claim('earlier index', model.renamedFrom, sourceOf(attributes.get('renamedFrom'), node)),
    )
  }
  if (!model.aliases) return claims
  const calls = membersOf(node, 'blockAttribute').filter(({ name }) => name.text === 'alias')
  return claims.concat(
    model.aliases.map((name, index) => claim('alias', name, sourceOf(calls[index], node))),
  )
}
