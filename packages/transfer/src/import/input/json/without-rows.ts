import { describeValue } from '@es-schema/core'
import { isRecord } from '@es-schema/schema'
import { shellWord } from '../../../shell-word.js'
import { TransferError } from '../../../transfer-error.js'
import type { Columns } from '../../rows/columns.js'

/** Refuses JSON that people take for data, though it holds none that could be read. */
export function refuseWithoutRows(
  object: Record<string, unknown>,
  columns: Columns | undefined,
): void {
  if (object.type === 'Topology' && 'arcs' in object && !columns?.isKnown('arcs')) {
    const layers = Object.keys(isRecord(object.objects) ? object.objects : {}).slice(0, 6)
    const outputs = layers.map((layer) => shellWord(`${layer}=${layer}.geojson`)).join(' ')
    throw new TransferError(
      'The file is TopoJSON, whose shapes share their borders and are no rows.',
      `Convert it to GeoJSON, and use that: npx -p topojson-client topo2geo ${outputs} < FILE`,
    )
  }
  if (
    isRecord(object.error) &&
    Array.isArray(object.error.root_cause) &&
    !columns?.isKnown('error')
  ) {
    throw new TransferError(
      `The file holds an error of the server, and no rows: ${describeValue(object.error.reason)}.`,
      'Correct the request, and save its response again.',
    )
  }
  if (Object.entries(object).some(([key, value]) => columns?.takes(key, value))) return
  if (!isDefinition(object) && !Object.values(object).every(isDefinition)) return
  if (Object.keys(object).length === 0) return
  throw new TransferError(
    'The file holds the mapping or the settings of an index, and no rows.',
    'Dump the rows, as with elasticdump --type=data. For a model of a live index, run es-schema pull.',
  )
}

function isDefinition(value: unknown): boolean {
  if (!isRecord(value)) return false
  const { mappings, settings } = value
  return (
    (isRecord(mappings) && 'properties' in mappings) ||
    (isRecord(settings) && isRecord(settings.index))
  )
}
