import type { Schema } from '@es-schema/schema'
import { braced, type Specifiers } from './generated-file.js'

/** The enums and all types. It loads nothing of the runtime, so a bundle for a browser can hold it. */
export function browserBlocks(
  { models, types, enums }: Schema,
  sharedTypes: readonly string[],
  from: Specifiers,
): string[] {
  return [
    [
      ...(enums.length > 0 ? [`export * from ${from.file('enums')};`] : []),
      ...[...types, ...models].map(({ name }) => `export type * from ${from.block(name)};`),
      `export type * from ${from.runtime('type-names')};`,
    ].join('\n'),
    braced(
      'export type',
      sharedTypes.map((name) => `${name},`),
      ` from ${from.runtime('runtime')};`,
    ),
  ]
}
