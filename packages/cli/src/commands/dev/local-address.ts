import type { ConfigValue, Datasource } from '@es-schema/schema'

const DEFAULT_VARIABLE = 'ELASTICSEARCH_URL'

/**
 * The environment variables that point a generated client at the local server. An empty one counts
 * as unset.
 */
export function localVariables(datasource: Datasource, url: string): Record<string, string> {
  const named = (values: readonly (ConfigValue | undefined)[], text: string) =>
    values.flatMap((value) => (typeof value === 'object' ? [[value.env, text] as const] : []))
  return Object.fromEntries([
    [DEFAULT_VARIABLE, url],
    ...named(datasource.url ?? [], url),
    ...named([datasource.cloudId], ''),
  ])
}

/**
 * Whether the datasource has another server's address as a literal, which no environment variable
 * can override.
 */
export function isPinnedElsewhere({ url = [], cloudId }: Datasource, localUrl: string): boolean {
  const fixedCloudId = typeof cloudId === 'object' ? cloudId.fallback : cloudId
  return (
    !!fixedCloudId || url.some((value) => typeof value === 'string' && !isLocal(value, localUrl))
  )
}

export function isLocal(address: string, localUrl: string): boolean {
  return (
    URL.canParse(address) && new URL(address).origin.replace('localhost', '127.0.0.1') === localUrl
  )
}
