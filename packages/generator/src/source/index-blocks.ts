import { clientProperty, type Schema } from '@es-schema/schema'
import { braced, documented, type Specifiers } from './generated-file.js'

/** The client, and everything else that an application imports but the zod schemas. */
export function indexBlocks({ models, types, enums }: Schema, from: Specifiers): string[] {
  const properties = models.map(({ name, doc }) => {
    // A class can have a property of that name only under a computed key.
    const key = clientProperty(name).replace(/^constructor$/, '["constructor"]')
    return documented(doc, `declare readonly ${key}: $${name}.${name}Delegate;`)
  })
  const constructor = braced('constructor(options?: EsClientOptions)', [
    'super(definition, options);',
  ])
  return [
    // The client has `Symbol.asyncDispose`, which the project's own `lib` may lack.
    '/// <reference lib="esnext.disposable" preserve="true" />',
    [
      'import { EsClientBase, type EsClientOptions } from "es-schema/runtime";',
      `import { definition } from ${from.file('definition')};`,
      ...models.map(({ name }) => `import type * as $${name} from ${from.block(name)};`),
    ].join('\n'),
    [
      'export { EsError, isEsError, raw } from "es-schema/runtime";',
      'export type { EsClientOptions };',
      ...(enums.length > 0 ? [`export * from ${from.file('enums')};`] : []),
      ...[...types, ...models].map(({ name }) => `export type * from ${from.block(name)};`),
    ].join('\n'),
    documented(
      'Connects and syncs its indexes on first use, or on `$connect()`.',
      braced('export class EsClient extends EsClientBase', [...properties, constructor]),
    ),
  ]
}
