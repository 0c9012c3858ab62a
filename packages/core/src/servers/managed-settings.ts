import type { JsonObject } from '@es-schema/schema'
import type { ServerInfo } from './server-info.js'

/** Serverless refuses more than these, but its list changes, so the rest is left to it. */
const MANAGED_BY_SERVERLESS =
  /^(number_of_(shards|routing_shards|replicas)|auto_expand_replicas|routing_partition_size|gc_deletes|(routing|translog|unassigned|write)\..*|lifecycle\.(name|rollover_alias))$/

/** Whether the server keeps this index setting to itself. `key` is flat, without `index.`. */
export function isManagedSetting({ serverless }: ServerInfo, key: string): boolean {
  return serverless && MANAGED_BY_SERVERLESS.test(key)
}

export function withoutManagedSettings(server: ServerInfo, settings: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(settings).filter(([key]) => !isManagedSetting(server, key)),
  )
}
