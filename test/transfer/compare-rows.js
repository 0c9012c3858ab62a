import { parse } from 'csv-parse/sync'

/** The rows of a file of vega-datasets, read by other means than the importer's. */
export function sourceRows(name, text) {
  if (!name.endsWith('.json')) {
    const rows = parse(text, {
      columns: true,
      delimiter: name.endsWith('.tsv') ? '\t' : ',',
      bom: true,
    })
    return rows.map((row) => mapValues(row, (cell) => cell.trim() || null))
  }
  const json = JSON.parse(text)
  if (Array.isArray(json)) return json
  return json.features?.map(featureRow) ?? [json]
}

function featureRow({ id, properties, geometry }) {
  const [lon, lat, altitude] = geometry.coordinates
  return { ...properties, id, geometry: { lat, lon }, altitude }
}

/**
 * Describes the first difference between a file's rows and the exported ones, in any order. A value
 * is unchanged if it is the same text, number or instant, so 300 may become "300".
 */
export function firstDifference(source, exported) {
  if (source.length !== exported.length) return `${source.length} rows became ${exported.length}`
  const columns = [...new Set(source.flatMap((row) => Object.keys(row)))]
  const fields = Object.keys(exported[0])
  const pairs = columns.map((column) => {
    const field = fields.find((name) =>
      [plain(column), `field${plain(column)}`].includes(plain(name)),
    )
    const read = (row) => (field ? row[field] : row.location?.[column.toLowerCase().slice(0, 3)])
    const sample = exported.map(read).find((value) => value !== null)
    return { column, read, normalize: normalizerFor(sample) }
  })
  const lines = (rows, valueOf) =>
    rows
      .map((row) => JSON.stringify(pairs.map((pair) => pair.normalize(valueOf(pair, row) ?? null))))
      .sort()
  const before = lines(source, ({ column }, row) => row[column])
  const after = lines(exported, ({ read }, row) => read(row))
  const position = before.findIndex((line, at) => line !== after[at])
  return position === -1 ? undefined : `${before[position]} became ${after[position]}`
}

function normalizerFor(sample) {
  const convert =
    typeof sample === 'number'
      ? Number
      : typeof sample !== 'string'
        ? canonical
        : /^\d{4}-\d\d-\d\dT[\d:.]{12}Z$/.test(sample)
          ? instant
          : String
  return (value) => (value === null ? null : convert(value))
}

function instant(text) {
  const hasZone = /Z$|^\d{4}-\d\d-\d\d$/.test(text)
  return new Date(hasZone ? text : text.includes('T') ? `${text}Z` : `${text} UTC`).toISOString()
}

/** With plain keys in order, and without nulls, since a missing key is exported as null. */
function canonical(value) {
  if (Array.isArray(value)) return value.map(canonical)
  if (typeof value !== 'object' || value === null) return value
  const entries = Object.entries(value).filter(([, inner]) => inner !== null)
  return entries.map(([key, inner]) => [plain(key), canonical(inner)]).sort()
}

function plain(name) {
  return name.toLowerCase().replace(/[^a-z\d]/g, '')
}

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))
}
