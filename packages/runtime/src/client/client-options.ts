import type { AwsCredentials, LogOption, RefreshMode } from '@es-schema/core'
import type { AwsService, Provider, SyncMode } from '@es-schema/schema'
import type { SyncOptions } from '@es-schema/sync'

/** As much of the official client as must be named: its own types slow every compilation. */
export interface OfficialClientLike {
  readonly transport: object
  readonly connectionPool: object
}

/** Each option overrides the schema's `datasource`. */
export interface EsClientOptions {
  /** One address or several nodes of one cluster. It may hold credentials and a path prefix. */
  url?: string | readonly string[] | undefined
  cloudId?: string | undefined
  apiKey?: string | undefined
  username?: string | undefined
  password?: string | undefined
  /** The path of a PEM file with a private certificate authority. */
  caFile?: string | undefined
  /** The path of a PEM file with a client certificate. */
  certFile?: string | undefined
  /** The path of a PEM file with its private key. By default the key is in `certFile`. */
  keyFile?: string | undefined
  keyPassphrase?: string | undefined
  /** The address of a forward proxy, which may hold credentials. `''` turns the datasource's off. */
  proxy?: string | undefined
  /** Which server this is, for when it does not say so itself. */
  provider?: Provider | undefined
  /** Signs requests for Amazon OpenSearch Service. `''` turns the datasource's signing off. */
  awsRegion?: string | undefined
  /** Default `'es'`. */
  awsService?: AwsService | undefined
  /** In place of Amazon's credential chain. A function is called again before its result expires. */
  awsCredentials?: AwsCredentials | (() => AwsCredentials | Promise<AwsCredentials>) | undefined
  /** Put before every index name. */
  prefix?: string | undefined
  /** What connecting does to the indexes. Default `'smooth'`. */
  sync?: SyncMode | SyncOptions | undefined
  /** Default `'auto'`: this client reads its own writes. */
  refresh?: RefreshMode | undefined
  /** Milliseconds for each request. Default 30,000. */
  timeout?: number | undefined
  /** Further tries after a failure that is safe to repeat. Default 5. */
  retries?: number | undefined
  /** Whether concurrent calls share a request. Default true. */
  batch?: boolean | undefined
  /** The most rows that `skip` and `page` may pass over. Default 100,000. */
  maxSkip?: number | undefined
  /** By default only warnings are shown; `false` hides them too. */
  log?: LogOption | undefined
  /** Your own client of Elasticsearch or OpenSearch. `$disconnect()` leaves it open. */
  client?: OfficialClientLike | undefined
}
