export type { JsonObject, JsonValue } from '@es-schema/schema'

/** A JSON value as a write takes it. A key that holds `undefined` is left out. */
export type JsonInput =
  | string
  | number
  | boolean
  | null
  | readonly JsonInput[]
  | { readonly [key: string]: JsonInput | undefined }

/** A `Date` or an ISO 8601 string. No zone means UTC. */
export type DateInput = Date | string

/** A number must be whole, and small enough to be exact. */
export type BigIntInput = bigint | number

/** A string such as `'19.90'`, a bigint, or a number of at most 15 digits. Nothing is rounded. */
export type DecimalInput = string | number | bigint

/** What a query takes for a value that is read as `Value`. */
export type InputOf<Value> = Value extends Date
  ? DateInput
  : Value extends bigint
    ? BigIntInput
    : Value

/** A place on the earth. */
export interface GeoPoint {
  /** The latitude in degrees, from -90 to 90. */
  lat: number
  /** The longitude in degrees, from -180 to 180. */
  lon: number
}

/** Longitude, latitude and an optional height. */
export type GeoPosition = readonly number[]

/** A GeoJSON geometry. */
export type GeoShape =
  | {
      /** The kind of GeoJSON geometry. */
      type: 'Point'
      /** The position, as `[longitude, latitude]`. */
      coordinates: GeoPosition
    }
  | {
      /** The kind of GeoJSON geometry. */
      type: 'MultiPoint' | 'LineString'
      /** The positions, each as `[longitude, latitude]`. */
      coordinates: readonly GeoPosition[]
    }
  | {
      /** The kind of GeoJSON geometry. */
      type: 'MultiLineString' | 'Polygon'
      /** The lines, or the polygon's outline and then its holes, as lists of positions. */
      coordinates: readonly (readonly GeoPosition[])[]
    }
  | {
      /** The kind of GeoJSON geometry. */
      type: 'MultiPolygon'
      /** The polygons, each as its outline and then its holes. */
      coordinates: readonly (readonly (readonly GeoPosition[])[])[]
    }
  | {
      /** The kind of GeoJSON geometry. */
      type: 'GeometryCollection'
      /** The shapes in the collection. */
      geometries: readonly GeoShape[]
    }

/** Metres, or a number with its unit, such as `'5km'`. */
export type Distance =
  number | `${number}${'mm' | 'cm' | 'm' | 'km' | 'in' | 'ft' | 'yd' | 'mi' | 'nmi'}`

/** A length of time with its unit, such as `'90d'`. */
export type Duration = `${number}${'ms' | 's' | 'm' | 'h' | 'd'}`

/** A unit of the calendar, or a fixed length such as `'90m'`. */
export type DateInterval =
  'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year' | Duration

export type OneOrMany<Item> = Item | readonly Item[]

/**
 * TypeScript sees the members of `Object` in every object, so an optional field with a name such as
 * `constructor` has to admit that member, or nothing could leave the field out.
 */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
export type Inherited<Name> = Name extends keyof Object ? Object[Name] : never

/** Any of these keys, each with this value. */
export type SomeOf<Key extends PropertyKey, Value> = {
  [Name in Key]?: Value | Inherited<Name> | undefined
}

/**
 * An interface as a plain object type. Beside a union such as `Paging`, the compiler copies the keys
 * of an interface for each member of the union, and an editor then shows none of their comments.
 */
export type Plain<Keys> = { [Key in keyof Keys]: Keys[Key] }
