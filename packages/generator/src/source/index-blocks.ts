import { clientProperty, type Schema } from '@es-schema/schema'
import { braced, documented, type Emit, type Specifiers } from './generated-file.js'

/** The values that a client passes on from the runtime. A block of the schema may be named `toJson`. */
export function runtimeValues({ models, types, enums }: Schema): string[] {
  const isTaken = [...models, ...types, ...enums].some(({ name }) => name === 'toJson')
  return ['EsError', 'isEsError', 'raw', ...(isTaken ? [] : ['toJson'])]
}

/** The client, and everything else that an application imports but the zod schemas. */
export function indexBlocks(schema: Schema, from: Specifiers, emit: Emit): string[] {
  const { models } = schema
  const isSource = emit === 'ts'
  const properties = models.map(({ name, doc }) => {
    // A class can have a property of that name only under a computed key.
    const key = clientProperty(name).replace(/^constructor$/, '["constructor"]')
    return documented(doc, `${isSource ? 'declare ' : ''}readonly ${key}: $.${name}Delegate;`)
  })
  const signature = 'constructor(options?: EsClientOptions)'
  const constructor = isSource
    ? braced(signature, ['super(definition, options);'])
    : `${signature};`
  return [
    // The client has `Symbol.asyncDispose`, which the project's own `lib` may lack.
    '/// <reference lib="esnext.disposable" preserve="true" />',
    [
      `import { EsClientBase, type EsClientOptions } from ${from.runtime('runtime')};`,
      ...(models.length > 0 ? [`import type * as $ from ${from.file('browser')};`] : []),
      ...(isSource ? [`import { definition } from ${from.file('definition')};`] : []),
    ].join('\n'),
    [
      `export { ${runtimeValues(schema).join(', ')} } from ${from.runtime('runtime')};`,
      'export type { EsClientOptions };',
      `export * from ${from.file('browser')};`,
    ].join('\n'),
    documented(
      'Connects and syncs its indexes on first use, or on `$connect()`.',
      braced(`export ${isSource ? '' : 'declare '}class EsClient extends EsClientBase<EsClient>`, [
        ...properties,
        constructor,
      ]),
    ),
  ]
}
