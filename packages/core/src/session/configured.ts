import type { ConfigValue } from '@es-schema/schema'

/** A value of the datasource. An empty variable counts as unset. */
export function configured(value: ConfigValue | undefined): string | undefined {
  return (typeof value === 'object' ? process.env[value.env] || value.fallback : value) || undefined
}
