import { formatCount, isRecord } from '@es-schema/schema'
import type { Columns } from '../../rows/columns.js'
import type { SourceRecord, Warn } from '../source-record.js'
import { isOwnField } from './document-kinds.js'
import { idText, innerRecord, objectOf, withColumn } from './reshape-record.js'

const OWN_MEMBERS = new Set(['type', 'id', 'properties', 'geometry', 'bbox'])
/** The column for the id of a feature whose properties have another id. */
const SECOND_ID = 'featureId'
const ALTITUDE = 'altitude'

/** Turns GeoJSON features into rows: their properties, with their id and their geometry. */
export class Features {
  #idsLeftOut = 0

  constructor(private readonly columns: Columns | undefined) {}

  read(record: SourceRecord): SourceRecord {
    const feature = objectOf(record)
    const { id, properties, geometry } = feature
    if (this.#isPlainRow(feature)) return record
    let row = innerRecord(record, 'properties')
    for (const [name, value] of Object.entries(feature))
      if (!OWN_MEMBERS.has(name)) row = withColumn(row, name, value)
    if (idText(id) !== undefined) row = this.#withId(row, id)
    if (!isRecord(geometry)) return row
    const shape = Object.fromEntries(Object.entries(geometry).filter(([key]) => key !== 'bbox'))
    const isTaken = isRecord(properties) && 'geometry' in properties
    const column = this.#geoField(row, shape) ?? (isTaken ? 'shape' : 'geometry')
    const position: unknown[] = Array.isArray(shape.coordinates) ? shape.coordinates : []
    if (shape.type !== 'Point' || position.length !== 3 || !this.#keepsAltitude(row, column))
      return withColumn(row, column, shape)
    const flat = withColumn(row, column, { ...shape, coordinates: position.slice(0, 2) })
    return withColumn(flat, ALTITUDE, position[2])
  }

  /** Whether a point's third number goes to a field of its own, since a GeoPoint cannot hold it. */
  #keepsAltitude({ names }: SourceRecord, column: string): boolean {
    const { columns } = this
    if (names.some((name) => name.toLowerCase() === ALTITUDE)) return false
    if (!columns) return true
    const [point, altitude] = [column, ALTITUDE].map(
      (name) => columns.matchOf(name)?.field.traits.kind,
    )
    return point === 'geoPoint' && altitude === 'number'
  }

  end(warn: Warn): void {
    if (this.#idsLeftOut === 0) return
    warn(
      `The id of ${formatCount(this.#idsLeftOut, 'feature')} was left out, since the properties give another. To keep it, use --column "${SECOND_ID}=FIELD".`,
    )
  }

  #isPlainRow(feature: Record<string, unknown>): boolean {
    const { columns } = this
    if (!columns) return false
    const { properties } = feature
    if (columns.isIgnored('properties')) return columns.isKnown('geometry')
    if (properties === undefined) return columns.isKnown('type') && columns.isKnown('geometry')
    return isOwnField(columns, feature, 'properties', isRecord(properties) ? [properties] : [])
  }

  #withId(row: SourceRecord, id: unknown): SourceRecord {
    const { columns } = this
    const [field, second] = columns?.model.idFields ?? []
    const own = row.names.findIndex((name) =>
      columns ? columns.fillsId(name) && !second : /^_?id$/i.test(name),
    )
    if (own !== -1 && idText(row.values[own]) === idText(id)) return row
    if (own !== -1 && row.values[own] === null) return { ...row, values: row.values.with(own, id) }
    const hasId = row.names.some((name) => /^_?id$/i.test(name))
    if (!hasId && (columns ? columns.isKnown('id') || columns.isIgnored('id') : true))
      return withColumn(row, 'id', id)
    if (!columns || columns.isKnown(SECOND_ID)) return withColumn(row, SECOND_ID, id)
    if (own === -1 && field && !second) return withColumn(row, field.name, id)
    this.#idsLeftOut++
    return row
  }

  /** The one geo field that no property fills, or the one of them that suits this geometry. */
  #geoField({ names }: SourceRecord, { type }: Record<string, unknown>): string | undefined {
    const { columns } = this
    if (!columns || columns.isIgnored('geometry') || columns.isKnown('geometry')) return undefined
    const free = columns.model.fields.filter(
      (field) =>
        field.writable &&
        (field.traits.kind === 'geoPoint' || field.traits.kind === 'geoShape') &&
        !names.some((name) => columns.matchOf(name)?.field === field),
    )
    const kind = type === 'Point' ? 'geoPoint' : 'geoShape'
    const [only, second] =
      free.length === 1 ? free : free.filter(({ traits }) => traits.kind === kind)
    return second ? undefined : only?.name
  }
}
