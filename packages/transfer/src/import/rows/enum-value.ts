import { memoize } from '@es-schema/core'
import type { EnumType } from '@es-schema/schema'

/**
 * Matches an enum value by its name, else by its stored name, else by either with case ignored, and
 * spaces and hyphens taken as underscores.
 */
export function enumValue(type: EnumType, text: string): string | undefined {
  const { exact, loose } = enumTables(type)
  return exact.get(text) ?? loose.get(looseValue(text))
}

const enumTables = memoize(({ values }: EnumType) => {
  const exact = new Map([
    ...values.map(({ name, storedName }) => [storedName, name] as const),
    ...values.map(({ name }) => [name, name] as const),
  ])
  const loose = new Map<string, string | undefined>()
  for (const [spelling, name] of exact) {
    const key = looseValue(spelling)
    loose.set(key, loose.has(key) && loose.get(key) !== name ? undefined : name)
  }
  return { exact, loose }
})

function looseValue(text: string): string {
  return text
    .trim()
    .normalize()
    .toLowerCase()
    .replace(/(?<=.)[\s_-](?=.)/g, '_')
}
