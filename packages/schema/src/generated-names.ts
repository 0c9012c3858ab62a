/**
 * What a generated `index.ts` exports for every schema. `default` is reserved because `export *`
 * does not re-export it. All other names in generated code hold a `$`, which no name in a schema can.
 */
export const FIXED_EXPORTS: readonly string[] = [
  'EsClient',
  'EsClientOptions',
  'EsError',
  'isEsError',
  'raw',
  'default',
]

const OBJECT_SUFFIXES = [
  '',
  'WhereInput',
  'CreateInput',
  'UpdateInput',
  'Select',
  'Omit',
  'OrderByInput',
]

/**
 * Do not add a suffix: it would reserve names that schemas already use. Put a `$` in a new
 * export's name.
 */
const SUFFIXES = {
  model: [...OBJECT_SUFFIXES, 'WhereUniqueInput', 'FindManyArgs', 'SearchArgs', 'Delegate'],
  type: OBJECT_SUFFIXES,
  enum: [''],
}

/** The names that a generated `index.ts` exports for one block, its own name first. */
export function generatedNames(kind: keyof typeof SUFFIXES, name: string): string[] {
  return SUFFIXES[kind].map((suffix) => name + suffix)
}
