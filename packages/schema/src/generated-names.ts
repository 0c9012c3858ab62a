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
 * Do not add a suffix: it would reserve names that schemas already use. A new export either has a
 * `$` in its name, or gives way to the schema's names as those of `optionalNames` do.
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

/** The methods of a model that take one argument, each of which has an `…Args` type. */
const METHODS = `findUnique findUniqueOrThrow findFirst findFirstOrThrow findMany count exists
  paginate stream search suggest aggregate groupBy create save update upsert delete createMany
  saveMany updateMany deleteMany bulk writer reload refresh`.split(/\s+/)

/** `PostFindManyArgs` for `findMany`, and so on. */
export function methodTypeNames(
  model: string,
  hasQueries = false,
): { method: string; name: string }[] {
  return (hasQueries ? [...METHODS, 'percolate'] : METHODS).map((method) => ({
    method,
    name: `${model}${method.replace(/^./, (first) => first.toUpperCase())}Args`,
  }))
}

export function payloadTypeName(model: string): string {
  return `${model}GetPayload`
}

/** What `index.ts` also exports for a model, unless another block of the schema has the name. */
export function optionalNames(model: string, hasQueries = false): string[] {
  const reserved = generatedNames('model', model)
  const names = [
    ...methodTypeNames(model, hasQueries).map(({ name }) => name),
    payloadTypeName(model),
  ]
  return names.filter((name) => !reserved.includes(name))
}
