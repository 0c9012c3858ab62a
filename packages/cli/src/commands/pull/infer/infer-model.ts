import {
  entriesOf,
  isJsonObject,
  type EnumType,
  type Field,
  type Model,
  type ResolvedModel,
} from '@es-schema/schema'
import { describeMapping } from './describe-mapping.js'
import { asWritten } from './echo.js'
import { inferFields, type FieldNode } from './infer-fields.js'
import { keyCandidates, storedKey } from './infer-keys.js'
import { inferRoot } from './infer-root.js'
import { inferRuntime } from './infer-runtime.js'
import { inferSettings } from './infer-settings.js'
import { linkFields, neverStoredTargets } from './link-fields.js'
import { firstFree } from './names.js'
import type { PulledIndex, Warn } from './pulled-index.js'
import { scalar } from './type-choices.js'
import { warnOfLimits } from './warn-of-limits.js'

/** A model whose embedded types and analysis are still to be given their blocks. */
export interface ModelDraft extends Omit<Model, 'fields'> {
  readonly nodes: readonly FieldNode[]
}

interface ModelScope {
  readonly name: string
  readonly earlier: ResolvedModel | undefined
  readonly enums: Map<string, EnumType>
  readonly warn: Warn
}

export function inferModel(
  index: PulledIndex,
  { name, earlier, enums, warn }: ModelScope,
): ModelDraft {
  const sources = index.evidence.rows.map(({ _source = {} }) => _source)
  const keys = (earlier?.keyFields ?? []).map(({ storedName }) => storedName)
  const scope = { path: name, enums, keys, warn }
  const stored = inferFields(index.mappings, sources, earlier, scope)
  const { computed, others } = inferRuntime(index, stored, earlier, scope)
  const keyed = earlier
    ? withEarlierKeys([...stored, ...computed], earlier)
    : withKeys([...stored, ...computed], index)
  const {
    fields,
    mapping: oldMapping,
    settings: oldSettings,
    aliases: oldAliases = [],
    ...old
  } = earlier?.declared ?? {}

  const isRouted = keyed.routing !== undefined
  const mapping = inferRoot(index, { runtime: others, isRouted, earlier: oldMapping })
  const settings = inferSettings(index, oldSettings)
  const aliases = [...new Set([...oldAliases, ...index.aliases])]
  const doc = earlier ? undefined : docOf(index)
  warnOfLimits(name, index, isRouted, warn)
  return {
    ...old,
    ...keyed,
    name,
    indexName: index.name,
    nodes: linkFields(keyed.nodes, neverStoredTargets(index), earlier),
    ...(doc !== undefined && { doc }),
    ...(aliases.length > 0 && { aliases }),
    ...(Object.keys(settings).length > 0 && { settings }),
    ...(Object.keys(mapping).length > 0 && { mapping }),
  }
}

type Keyed = Pick<ModelDraft, 'nodes' | 'id' | 'idStored' | 'routing'>

function withEarlierKeys(nodes: readonly FieldNode[], { declared, fields }: ResolvedModel): Keyed {
  const unstored = fields
    .filter(({ origin }) => origin === 'id')
    .map((id) => ({ field: id.declared, isKept: true }))
  const order = new Map(fields.map(({ name }, position) => [name, position]))
  const placeOf = ({ field }: FieldNode) => order.get(field.name) ?? order.size
  return {
    nodes: [...unstored, ...nodes].sort((a, b) => placeOf(a) - placeOf(b)),
    id: declared.id,
    ...(declared.routing !== undefined && { routing: declared.routing }),
  }
}

function withKeys(nodes: readonly FieldNode[], index: PulledIndex): Keyed {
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

/** Undefined if the rows made the field something that no key can be, such as a `Float`. */
function keyField({ name, storedName, type: seen }: Field, index: PulledIndex): Field | undefined {
  const type = keyCandidates(index).get(storedName)
  const mapping = new Map(entriesOf(index.mappings.properties)).get(storedName)
  if (!type || !isJsonObject(mapping) || seen.name === 'Float' || seen.name === 'Json')
    return undefined
  return describeMapping({ name, storedName, type, arity: 'required' }, asWritten(mapping), {
    enums: [],
    isKey: true,
  })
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
