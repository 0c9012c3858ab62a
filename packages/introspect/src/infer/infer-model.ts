import {
  entriesOf,
  isJsonObject,
  traitsOf,
  withoutServerAdditions,
  type EnumType,
  type Field,
  type Model,
  type ResolvedModel,
} from '@es-schema/schema'
import type { PulledIndex, Warn } from '../pulled-index.js'
import { describeMapping } from './describe-mapping.js'
import { inferFields, type FieldNode } from './infer-fields.js'
import { keyCandidates, storedKey } from './infer-keys.js'
import { inferRoot } from './infer-root.js'
import { inferRuntime } from './infer-runtime.js'
import { inferSettings } from './infer-settings.js'
import { linkFields, neverStoredTargets } from './link-fields.js'
import { without } from './mapping-tree.js'
import { firstFree } from './names.js'
import { scalar } from './type-choices.js'
import { warnOfLimits } from './warn-of-limits.js'

/**
 * A model before its objects are given `type` blocks, and its analyzers and filters blocks of their
 * own.
 */
export interface InferredModel extends Omit<Model, 'fields'> {
  readonly nodes: readonly FieldNode[]
}

interface InferModelContext {
  readonly name: string
  readonly existing: ResolvedModel | undefined
  readonly enums: Map<string, EnumType>
  readonly warn: Warn
}

export function inferModel(
  index: PulledIndex,
  { name, existing, enums, warn }: InferModelContext,
): InferredModel {
  const sources = index.sample.rows.map(({ _source = {} }) => _source)
  const keys = (existing?.keyFields ?? []).map(({ storedName }) => storedName)
  const context = { path: name, enums, keys, warn }
  const stored = inferFields(index.mappings, sources, existing, context)
  const { computed, others } = inferRuntime(index, stored, existing, context)
  const keyed = existing
    ? withExistingKeys([...stored, ...computed], existing)
    : withKeys([...stored, ...computed], index)
  const {
    fields,
    mapping: oldMapping,
    settings: oldSettings,
    aliases: oldAliases = [],
    ...old
  } = existing?.declared ?? {}

  const isRouted = keyed.routing !== undefined
  const mapping = inferRoot(index, { runtime: others, isRouted, existing: oldMapping })
  // `@@pipeline` stands for the setting.
  const implied = existing?.declared.pipeline === undefined ? [] : ['default_pipeline']
  const live = without(index.settings, ...implied)
  const settings = inferSettings({ ...index, settings: live }, oldSettings)
  // The aliases of an external index are its owner's to declare.
  const aliases = existing?.declared.external ? [] : [...new Set([...oldAliases, ...index.aliases])]
  const doc = existing ? undefined : docOf(index)
  warnOfLimits(name, index, isRouted, warn)
  return {
    ...old,
    ...keyed,
    name,
    indexName: index.name,
    nodes: linkFields(keyed.nodes, neverStoredTargets(index), existing),
    ...(doc !== undefined && { doc }),
    ...(aliases.length > 0 && { aliases }),
    ...(Object.keys(settings).length > 0 && { settings }),
    ...(Object.keys(mapping).length > 0 && { mapping }),
  }
}

type ModelKeys = Pick<InferredModel, 'nodes' | 'id' | 'idStored' | 'routing'>

function withExistingKeys(
  nodes: readonly FieldNode[],
  { declared, fields }: ResolvedModel,
): ModelKeys {
  const unstored = fields
    .filter(({ origin }) => origin === 'id')
    .map((id) => ({ field: id.declared, isKept: true }))
  const order = new Map(fields.map(({ name }, position) => [name, position]))
  const orderOf = ({ field }: FieldNode) => order.get(field.name) ?? order.size
  return {
    nodes: [...unstored, ...nodes].sort((a, b) => orderOf(a) - orderOf(b)),
    id: declared.id,
    ...(declared.routing !== undefined && { routing: declared.routing }),
  }
}

function withKeys(nodes: readonly FieldNode[], index: PulledIndex): ModelKeys {
  const asKey = (storedName: string | undefined) => {
    const node = nodes.find(({ field }) => field.storedName === storedName)
    return node && keyField(node.field, index)
  }
  const [storedId, routing] = [asKey(storedKey('_id', index)), asKey(storedKey('_routing', index))]
  const id = storedId ?? unstoredId(nodes)
  const keys = routing && routing.name !== id.name ? [id, routing] : [id]
  const others = nodes.filter(({ field }) => keys.every(({ name }) => name !== field.name))
  return {
    nodes: [...keys.map((field) => ({ field })), ...others],
    id: [id.name],
    ...(!storedId && { idStored: false }),
    ...(routing && { routing: routing.name }),
  }
}

/**
 * The field declared as an id or routing field. Undefined if its stored values need a type that a
 * key cannot have, such as `Float`.
 */
function keyField({ name, storedName, type: seen }: Field, index: PulledIndex): Field | undefined {
  const type = keyCandidates(index).get(storedName)
  const mapping = new Map(entriesOf(index.mappings.properties)).get(storedName)
  const { kind, canBeKey } = traitsOf(seen)
  const needsOtherType = kind === 'json' || (kind === 'number' && !canBeKey)
  if (!type || !isJsonObject(mapping) || needsOtherType) return undefined
  return describeMapping(
    { name, storedName, type, arity: 'required' },
    withoutServerAdditions(mapping),
    {
      enums: [],
      isKey: true,
    },
  )
}

function unstoredId(nodes: readonly FieldNode[]): Field {
  const taken = new Set(
    nodes.flatMap(({ field }) => [field.name, field.storedName.replace(/\..*/, '')]),
  )
  const name = firstFree(
    ['id', 'docId'],
    (free) => !taken.has(free) && !taken.has(free.replace('Id', '_id')),
  )
  return {
    name,
    storedName: name,
    type: scalar('String'),
    arity: 'required',
    default: { kind: 'uuid' },
  }
}

function docOf({ isDataStream, series }: PulledIndex): string | undefined {
  if (isDataStream) return 'A data stream: rows can be read and appended.'
  return series && `One of a series. Read them all with \`withIndex('${series}')\`.`
}
