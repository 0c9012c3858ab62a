import { isJsonObject, isOff, type JsonObject } from '@es-schema/schema'
import { fromEarlyVector, toEarlyVector } from './early-vectors.js'
import { withoutManagedSettings } from './managed-settings.js'
import { fromKnnVector, isTranslated, toKnnVector, withoutOriginal } from './plugin-vectors.js'
import { isBefore, type ServerInfo } from './server-info.js'

// All other code knows vectors as the `dense_vector` of a recent Elasticsearch, and that is what an
// index's record holds, so a schema has one hash on every server. Mappings are translated here, as
// they are sent and as they come back.

export interface IndexBody {
  readonly mappings: JsonObject
  /** Flat, without `index.`. */
  readonly settings: JsonObject
}

/** A mapping in the server's own terms. It throws UNSUPPORTED for a vector that the server cannot hold. */
export function toServerMappings(server: ServerInfo, mappings: JsonObject): JsonObject {
  if (server.vectors === 'dense') return mappings
  return mapFields(mappings, 'dense_vector', (field, path, isNested) =>
    server.vectors === 'plugin'
      ? toKnnVector(server, field, path)
      : toEarlyVector(server, field, path, isNested),
  )
}

/** The body that creates an index, or is the `template` of an index template, in the server's terms. */
export function toServerIndex<Body extends IndexBody>(server: ServerInfo, body: Body): Body {
  const needsPlugin = server.vectors === 'plugin' && vectorsNeedingPlugin(body.mappings).length > 0
  // OpenSearch 3 would otherwise keep vectors only in the index, as 32-bit floats.
  const keepsSource = server.version !== '' && !isBefore(server, '3')
  const settings = needsPlugin
    ? { ...(keepsSource && { 'knn.derived_source.enabled': false }), ...body.settings, knn: true }
    : withoutManagedSettings(server, body.settings)
  return { ...body, settings, mappings: toServerMappings(server, body.mappings) }
}

/**
 * The reverse of `toServerMappings`. `declared` gives the mappings that schemas ask of this index:
 * a field that one of them maps as `knn_vector` itself stays so.
 */
export function fromServerMappings(
  server: ServerInfo,
  { mappings, settings }: IndexBody,
  declared: () => readonly JsonObject[],
): JsonObject {
  if (server.vectors === 'dense') return mappings
  if (server.vectors === 'early') return mapFields(mappings, 'dense_vector', fromEarlyVector)
  const isDeclared = (path: string) =>
    declared().some((one) => fieldsOfType(one, 'knn_vector').has(path))
  return mapFields(mappings, 'knn_vector', (field, path) =>
    !isTranslated(field) && isDeclared(path)
      ? field
      : fromKnnVector(field, hasKnnSetting(settings)),
  )
}

/** As `fromServerMappings`, less all that a schema need not say, since `toServerIndex` adds it. */
export function declarableIndex(
  server: ServerInfo,
  index: IndexBody,
  declared: () => readonly JsonObject[],
): IndexBody {
  if (server.vectors === 'dense') return index
  const mappings = mapFields(
    fromServerMappings(server, index, declared),
    'dense_vector',
    withoutOriginal,
  )
  const { knn, 'knn.derived_source': derived, ...others } = index.settings
  const isImplied = server.vectors === 'plugin' && vectorsNeedingPlugin(mappings).length > 0
  return { mappings, settings: isImplied ? others : index.settings }
}

/** OpenSearch indexes vectors only in an index that was created with `knn: true`. */
export function takesVectors(server: ServerInfo, settings: JsonObject): boolean {
  return server.vectors !== 'plugin' || hasKnnSetting(settings)
}

/** The paths of the vectors that only an index that `takesVectors` can have. */
export function vectorsNeedingPlugin(mappings: JsonObject): string[] {
  return [...fieldsOfType(mappings, 'dense_vector')]
    .filter(([, field]) => withoutOriginal(field) === field || !isOff(field, 'index'))
    .map(([path]) => path)
}

function hasKnnSetting({ knn }: JsonObject): boolean {
  return knn === true || knn === 'true'
}

function fieldsOfType(mappings: JsonObject, type: string): Map<string, JsonObject> {
  const found = new Map<string, JsonObject>()
  mapFields(mappings, type, (field, path) => {
    found.set(path, field)
    return field
  })
  return found
}

/** A copy of the mapping, in which `change` has replaced each field of one type. */
function mapFields(
  mappings: JsonObject,
  type: string,
  change: (field: JsonObject, path: string, isNested: boolean) => JsonObject,
): JsonObject {
  const visit = (node: JsonObject, path: readonly string[], isNested: boolean): JsonObject => {
    if (node.type === type) return change(node, path.join('.'), isNested)
    if (!isJsonObject(node.properties)) return node
    const holdsNested = isNested || node.type === 'nested'
    const properties = Object.entries(node.properties).map(
      ([name, child]) =>
        [name, isJsonObject(child) ? visit(child, [...path, name], holdsNested) : child] as const,
    )
    return { ...node, properties: Object.fromEntries(properties) }
  }
  return visit(mappings, [], false)
}
