import type { ResolvedField } from '@es-schema/schema'
import { documented } from './generated-file.js'

/** A key of an interface. Only a dotted path needs quotes. */
function keyOf(path: string): string {
  return path.includes('.') ? JSON.stringify(path) : path
}

/** `A | B`, with each member once. */
export function union(...members: readonly (string | false | undefined)[]): string {
  return [...new Set(members.filter(Boolean))].join(' | ')
}

/** `$.Name<A, B>`, a type of the runtime. An empty argument is `never`, which is also the default. */
export function generic(name: string, ...typeArguments: readonly string[]): string {
  const used = typeArguments.slice(0, typeArguments.findLastIndex((type) => type !== '') + 1)
  return used.length > 0
    ? `$.${name}<${used.map((type) => type || 'never').join(', ')}>`
    : `$.${name}`
}

export function literals(texts: readonly string[]): string {
  return union(...texts.map((text) => JSON.stringify(text)))
}

/** The `Null` argument of the runtime's types. */
export function nullIf(isNullable: boolean): string {
  return isNullable ? 'null' : ''
}

export function member(field: ResolvedField, type: string, key = field.name): string {
  return documented(field.declared.doc, `${keyOf(key)}: ${type};`)
}

export function optionalMember({ name, declared }: ResolvedField, type: string): string {
  const inherited = name in Object.prototype && generic('Inherited', literals([name]))
  return documented(declared.doc, `${name}?: ${union(type, inherited)};`)
}
