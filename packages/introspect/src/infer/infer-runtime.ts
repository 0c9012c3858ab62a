import {
  entriesOf,
  FIELD_TYPES,
  isJsonObject,
  isSameMapping,
  withoutServerAdditions,
  type Field,
  type FieldSet,
  type JsonObject,
} from '@es-schema/schema'
import type { PulledIndex } from '../pulled-index.js'
import { nameFields, type FieldNode, type InferFieldsContext } from './infer-fields.js'
import { mappedPaths } from './mapping-tree.js'
import { patchFor } from './merge-patch.js'
import { resolveAlone, type FieldContext } from './try-field.js'
import { canKeepType, scalar, typeChoices } from './type-choices.js'

/**
 * A runtime field without a script reads its value from `_source`. `@runtime` needs an argument
 * even so, and gets this placeholder.
 */
const NO_SCRIPT = 'the stored value'

/**
 * The runtime fields of an index. Those that cannot be fields of the model are returned in
 * `others`, for `@@mapping`.
 */
export function inferRuntime(
  { mappings, sample }: PulledIndex,
  stored: readonly FieldNode[],
  existing: FieldSet | undefined,
  { path, enums, warn }: InferFieldsContext,
): { computed: FieldNode[]; others: JsonObject } {
  const liveMappings = new Map(entriesOf(mappings.runtime))
  const known = (existing?.fields ?? []).filter(({ origin }) => origin === 'script')
  const taken = [...stored.map(({ field }) => field.name), ...(existing?.fieldsByName.keys() ?? [])]
  const names = nameFields([...liveMappings.keys()], taken)
  const computed: FieldNode[] = []
  for (const { name, declared } of known.filter(
    ({ storedName }) => !liveMappings.has(storedName),
  )) {
    warn(`${path}.${name} is kept, though the index lacks it. "es-schema push" adds it.`)
    computed.push({ field: declared, isKept: true })
  }
  for (const [storedName, liveMapping] of liveMappings) {
    const old = known.find((field) => field.storedName === storedName)
    const [choice] = typeChoices(liveMapping)
    if (!choice || !FIELD_TYPES[choice].runtimeType) continue
    if (!old && isTaken(storedName, mappings, stored)) continue
    liveMappings.delete(storedName)
    const arity = sample.computedLists.includes(storedName) ? 'list' : (old?.arity ?? 'optional')
    const bare: Field = {
      name: old?.name ?? names.get(storedName) ?? storedName,
      storedName,
      type: old && canKeepType(old, liveMapping) ? old.type : scalar(choice),
      arity,
      ...(old?.declared.doc !== undefined && { doc: old.declared.doc }),
    }
    const isKept = old?.arity === arity && isSameMapping(old.mapping, liveMapping)
    const fieldContext = { enums: [...enums.values()], isKey: false }
    computed.push(
      isKept
        ? { field: old.declared, isKept }
        : { field: describeRuntime(bare, withoutServerAdditions(liveMapping), fieldContext) },
    )
  }
  return {
    computed,
    others: Object.fromEntries(
      [...liveMappings].map(([name, liveMapping]) => [name, withoutServerAdditions(liveMapping)]),
    ),
  }
}

/**
 * Whether the name clashes with another field: a runtime field may shadow a mapped one, or its
 * dotted name may lie inside a field that cannot contain it.
 */
function isTaken(name: string, mappings: JsonObject, stored: readonly FieldNode[]): boolean {
  const owner = stored.find(({ field }) => name.startsWith(`${field.storedName}.`))?.field
  if (owner && (owner.type.kind !== 'embedded' || owner.arity === 'list')) return true
  const isInside = ([other]: [string, unknown]) => name.startsWith(`${other}.`)
  return (
    mappedPaths(mappings).some(([path]) => path === name) ||
    entriesOf(mappings.runtime).some(isInside)
  )
}

export function describeRuntime(
  bare: Field,
  wanted: JsonObject,
  fieldContext: FieldContext,
): Field {
  const { script, format } = wanted
  const field = {
    ...bare,
    runtime: isJsonObject(script) && typeof script.source === 'string' ? script.source : NO_SCRIPT,
    ...(typeof format === 'string' && { format }),
  }
  const mapping = patchFor(resolveAlone(field, fieldContext).mapping, wanted)
  return Object.keys(mapping).length > 0 ? { ...field, mapping } : field
}
