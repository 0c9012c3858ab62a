import { clientProperty, type Schema } from '@es-schema/schema'
import { braced, documented, type Specifiers } from './generated-file.js'

/** The client, and everything else that an application imports but the zod schemas. */
export function indexBlocks({ models }: Schema, from: Specifiers): string[] {
  const properties = models.map(({ name, doc }) => {
    // A class can have a property of that name only under a computed key.
    const key = clientProperty(name).replace(/^constructor$/, '["constructor"]')
    return documented(doc, `declare readonly ${key}: $.${name}Delegate;`)
  })
  const constructor = braced('constructor(options?: EsClientOptions)', [
    'super(definition, options);',
  ])
  return [
    // The client has `Symbol.asyncDispose`, which the project's own `lib` may lack.
    '/// <reference lib="esnext.disposable" preserve="true" />',
    [
      `import { EsClientBase, type EsClientOptions } from ${from.runtime('runtime')};`,
      ...(models.length > 0 ? [`import type * as $ from ${from.file('browser')};`] : []),
      `import { definition } from ${from.file('definition')};`,
    ].join('\n'),
    [
      `export { EsError, isEsError, raw } from ${from.runtime('runtime')};`,
      'export type { EsClientOptions };',
      `export * from ${from.file('browser')};`,
    ].join('\n'),
    documented(
      'Connects and syncs its indexes on first use, or on `$connect()`.',
      braced('export class EsClient extends EsClientBase', [...properties, constructor]),
    ),
  ]
}
