import type { AwsCredentials, LogOption, RefreshMode } from '@es-schema/core'
import type { AwsService, Provider, SyncMode } from '@es-schema/schema'
import type { SyncOptions } from '@es-schema/sync'

/** As much of the official client as must be named: its own types slow every compilation. */
export interface OfficialClientLike {
  /** The official client's transport, which sends its requests. */
  readonly transport: object
  /** The official client's pool of connections. */
  readonly connectionPool: object
}

/** Each option overrides the schema's `datasource`. */
export interface EsClientOptions {
  /** The server's address, or those of several nodes. It may hold credentials and a path prefix. */
  url?: string | readonly string[] | undefined
  /** The id of an Elastic Cloud deployment, in place of `url`. */
  cloudId?: string | undefined
  /** The API key to log in with, in its encoded form. */
  apiKey?: string | undefined
  /** The user to log in as, with `password`. */
  username?: string | undefined
  /** The password of `username`. */
  password?: string | undefined
  /** The path of a PEM file with a private certificate authority. */
  caFile?: string | undefined
  /** The path of a PEM file with a client certificate. */
  certFile?: string | undefined
  /** The path of a PEM file with its private key. By default the key is in `certFile`. */
  keyFile?: string | undefined
  /** The passphrase of the private key, if that is encrypted. */
  keyPassphrase?: string | undefined
  /** The address of a forward proxy, which may hold credentials. `''` turns the datasource's off. */
  proxy?: string | undefined
  /** Says which kind of server this is, for one that does not say so itself. */
  provider?: Provider | undefined
  /** Signs requests for Amazon OpenSearch Service. `''` turns the datasource's signing off. */
  awsRegion?: string | undefined
  /** The service to sign for. The default is `'es'`, which is Amazon OpenSearch Service. */
  awsService?: AwsService | undefined
  /** Replaces Amazon's credential chain. A function is called again before its result expires. */
  awsCredentials?: AwsCredentials | (() => AwsCredentials | Promise<AwsCredentials>) | undefined
  /** Text that is put before the name of every index, such as `'staging-'`. */
  prefix?: string | undefined
  /**
   * What connecting does to indexes that differ from the schema. The default, `'smooth'`, makes the
   * changes that lose nothing. `'verify'` throws `SCHEMA_DRIFT`, and `'manual'` does nothing.
   * `'recreate'` may drop an index with its rows, and is for development.
   */
  sync?: SyncMode | SyncOptions | undefined
  /**
   * When searches see a write. With the default, `'auto'`, a process reads its own writes. With
   * `true` or `'wait_for'`, everyone sees a write once it returns. `false` leaves it to the server.
   */
  refresh?: RefreshMode | undefined
  /** How many milliseconds each request may take. The default is 30,000. */
  timeout?: number | undefined
  /** How often a request is tried again after a failure, where that is safe. The default is 5. */
  retries?: number | undefined
  /** Whether calls that are made together share a request. By default they do. */
  batch?: boolean | undefined
  /** The most rows that `skip` and `page` may pass over. The default is 100,000. */
  maxSkip?: number | undefined
  /**
   * `true`, or a list of event names, logs to standard error, and a function gets each line. By
   * default only warnings are shown, and `false` hides them too.
   */
  log?: LogOption | undefined
  /** Your own client of Elasticsearch or OpenSearch. `$disconnect()` leaves it open. */
  client?: OfficialClientLike | undefined
}
