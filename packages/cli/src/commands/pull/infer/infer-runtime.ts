import {
  entriesOf,
  FIELD_TYPES,
  isJsonObject,
  type Field,
  type FieldSet,
  type JsonObject,
} from '@es-schema/schema'
import { asWritten, isEchoOf, patchFor } from './echo.js'
import { nameFields, type FieldNode, type FieldScope } from './infer-fields.js'
import { mappedPaths } from './mapping-tree.js'
import type { PulledIndex } from './pulled-index.js'
import { resolveAlone, type Surroundings } from './try-field.js'
import { scalar, stillApplies, typeChoices } from './type-choices.js'

/** `@runtime` needs a text, though a runtime field without a script reads `_source`. */
const NO_SCRIPT = 'the stored value'

/** The runtime fields of an index. Those that no field can stand for are left to `@@mapping`. */
export function inferRuntime(
  { mappings, evidence }: PulledIndex,
  stored: readonly FieldNode[],
  earlier: FieldSet | undefined,
  { path, enums, warn }: FieldScope,
): { computed: FieldNode[]; others: JsonObject } {
  const echoes = new Map(entriesOf(mappings.runtime))
  const known = (earlier?.fields ?? []).filter(({ origin }) => origin === 'script')
  const taken = [...stored.map(({ field }) => field.name), ...(earlier?.fieldsByName.keys() ?? [])]
  const names = nameFields([...echoes.keys()], taken)
  const computed: FieldNode[] = []
  for (const { name, declared } of known.filter(({ storedName }) => !echoes.has(storedName))) {
    warn(`${path}.${name} is kept, though the index lacks it. "es-schema push" adds it.`)
    computed.push({ field: declared, isKept: true })
  }
  for (const [storedName, echo] of echoes) {
    const old = known.find((field) => field.storedName === storedName)
    const [choice] = typeChoices(echo)
    if (!choice || !FIELD_TYPES[choice].runtimeType) continue
    if (!old && isTaken(storedName, mappings, stored)) continue
    echoes.delete(storedName)
    const arity = evidence.computedLists.includes(storedName) ? 'list' : (old?.arity ?? 'optional')
    const bare: Field = {
      name: old?.name ?? names.get(storedName) ?? storedName,
      storedName,
      type: old && stillApplies(old, echo) ? old.type : scalar(choice),
      arity,
      ...(old?.declared.doc !== undefined && { doc: old.declared.doc }),
    }
    const isKept = old?.arity === arity && isEchoOf(old.mapping, echo)
    const surroundings = { enums: [...enums.values()], isKey: false }
    computed.push(
      isKept
        ? { field: old.declared, isKept }
        : { field: describeRuntime(bare, asWritten(echo), surroundings) },
    )
  }
  return {
    computed,
    others: Object.fromEntries([...echoes].map(([name, echo]) => [name, asWritten(echo)])),
  }
}

/** A runtime field may hide a mapped one, or stand inside an object that is declared apart. */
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
  surroundings: Surroundings,
): Field {
  const { script, format } = wanted
  const field = {
    ...bare,
    runtime: isJsonObject(script) && typeof script.source === 'string' ? script.source : NO_SCRIPT,
    ...(typeof format === 'string' && { format }),
  }
  const mapping = patchFor(resolveAlone(field, surroundings).mapping, wanted)
  return Object.keys(mapping).length > 0 ? { ...field, mapping } : field
}
