/**
 * The options of a property test. The seed is fixed, so that a failure comes back on every run.
 * ES_SCHEMA_TEST_SEED tries other cases.
 */
export function propertyRuns(numRuns: number) {
  return { numRuns, seed: Number(process.env.ES_SCHEMA_TEST_SEED ?? 1) }
}
