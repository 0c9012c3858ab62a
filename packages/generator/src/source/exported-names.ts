import { generatedNames, hasQueries, optionalNames, type Schema } from '@es-schema/schema'

/**
 * The runtime's types that programs write out, which a client exports under their own names. It
 * exports all of the runtime's types with a `$` appended too, for the compiler's declarations.
 */
const SHARED_TYPES = `BigIntInput Bucket BulkFailure CallOptions Change ClientEvents DateInput
  DecimalInput ErrorCode ErrorMeta Explanation FacetRange FacetResults GeoPoint GeoShape Health Hit
  InspectedRequest Jsonified JsonInput JsonObject JsonValue MatchingElements MinMax ModelPlan
  ModelStatus Page PageInfo Plan RawFilter RequestEvent SchemaApi SearchReading SearchResult
  SortOrder Suggestion SyncEvent WarningEvent WriteCount WriteFailure WriteProgress
  Writer`.split(/\s+/)

export interface ExportedNames {
  /** For each model, the names that it leaves to another block. */
  readonly takenFrom: ReadonlyMap<string, readonly string[]>
  readonly sharedTypes: readonly string[]
}

/** Gives each name one owner. A schema may have a model `Page`, or a type `PostCreateArgs`. */
export function exportedNames({ models, types, enums }: Schema): ExportedNames {
  const used = new Set([
    ...models.flatMap(({ name }) => generatedNames('model', name)),
    ...types.flatMap(({ name }) => generatedNames('type', name)),
    ...enums.flatMap(({ name }) => generatedNames('enum', name)),
  ])
  const percolating = new Set(models.filter(hasQueries).map(({ name }) => name))
  const takenFrom = new Map<string, string[]>()
  for (const model of models.map(({ name }) => name).sort()) {
    const names = optionalNames(model, percolating.has(model))
    takenFrom.set(
      model,
      names.filter((name) => used.has(name)),
    )
    for (const name of names) used.add(name)
  }
  return { takenFrom, sharedTypes: SHARED_TYPES.filter((name) => !used.has(name)) }
}
