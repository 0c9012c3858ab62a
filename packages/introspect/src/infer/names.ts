import { isName } from '@es-schema/parser'
import {
  clientProperty,
  FIXED_EXPORTS,
  generatedNames,
  SCALAR_NAMES,
  type Schema,
} from '@es-schema/schema'
import pluralize from 'pluralize'

type BlockKind = Parameters<typeof generatedNames>[0]

/**
 * Words that `pluralize` takes for plurals, though nobody would name a type `Datum` or `Kubernete`.
 */
const MASS_NOUN = /(data|media|meta|[^a-z]os|^os|dns|tls|aws|gps|https|stats|redis|kubernetes)$/i

const VERSION_SUFFIX = /(?<=.)([-_.]v?\d+)+$/

function wordsOf(text: string): string[] {
  const words = text.normalize().match(/[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*/gu) ?? []
  return words
    .filter((word) => isName(`x${word}`) || isName(word))
    .map((word) => (/\p{Ll}/u.test(word) ? word : word.toLowerCase()))
}

function joined(words: readonly string[]): string {
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('')
}

/** `created_at`, `@timestamp` and `HTTPCode` give `createdAt`, `timestamp` and `httpCode`. */
export function fieldName(storedName: string): string {
  const [first = '', ...rest] = wordsOf(storedName)
  const start = first.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (run) => run.toLowerCase())
  return asName(start + joined(rest), 'field')
}

export function blockName(text: string, { singular = false } = {}): string {
  const words = wordsOf(text)
  const last = words.pop() ?? ''
  const noun = singular && !MASS_NOUN.test(last) ? pluralize.singular(last) || last : last
  return asName(joined([...words, noun]), 'Item')
}

export function pluralOf(name: string): string {
  return MASS_NOUN.test(name) ? name : pluralize.plural(name)
}

export function enumValueName(value: string): string {
  return asName(wordsOf(value).join('_').toUpperCase(), 'VALUE')
}

function asName(text: string, filler: string): string {
  return [text.normalize(), filler + text].find(isName) ?? filler
}

/** The first candidate that is free, or else the last one with a number appended. */
export function firstFree(
  candidates: readonly string[],
  isFree: (name: string) => boolean,
): string {
  const found = candidates.find(isFree)
  if (found !== undefined) return found
  const stem = (candidates.at(-1) ?? '').replace(/\d$/, '$&_')
  for (let number = 2; ; number++) if (isFree(stem + number)) return stem + number
}

/** The names that blocks have taken, with all that the generated client derives from them. */
export class BlockNames {
  readonly #taken = new Set<string>([...FIXED_EXPORTS, ...SCALAR_NAMES])

  constructor({ models, types, enums }: Schema) {
    for (const { name } of models) this.take('model', name)
    for (const { name } of types) this.take('type', name)
    for (const { name } of enums) this.take('enum', name)
  }

  isFree(kind: BlockKind, name: string): boolean {
    return namesOf(kind, name).every((derived) => !this.#taken.has(derived))
  }

  take(kind: BlockKind, name: string): string {
    for (const derived of namesOf(kind, name)) this.#taken.add(derived)
    return name
  }
}

function namesOf(kind: BlockKind, name: string): string[] {
  const property = kind === 'model' ? [`es.${clientProperty(name)}`] : []
  return [...generatedNames(kind, name), ...property]
}

/** `blog-posts-v2` gives `BlogPost`, unless its number is what tells it from another index. */
export function modelName(
  index: string,
  all: readonly { readonly name: string }[],
  names: BlockNames,
): string {
  const stemOf = (name: string) => name.replace(VERSION_SUFFIX, '')
  const stem = stemOf(index)
  const isOnly = all.every(({ name }) => name === index || stemOf(name) !== stem)
  const singular = blockName(stem, { singular: true })
  const full = blockName(singular + index.slice(stem.length))
  const candidates = [...(isOnly ? [singular] : []), full, blockName(index), `${full}Row`]
  return names.take(
    'model',
    firstFree(candidates, (name) => names.isFree('model', name)),
  )
}
