import type { Engine } from './engines.js'

export type LocalServerEvent =
  | { readonly kind: 'notice'; readonly message: string }
  | { readonly kind: 'download'; readonly done: number; readonly total: number | undefined }

export interface LocalServerOptions {
  /** Holds the data, logs and configuration. One server at a time can use it. */
  readonly folder: string
  /** 0 picks a free port. */
  readonly port: number
  /** Default: Elasticsearch 9, or 8 where no Java can run 9. */
  readonly engine?: Engine | undefined
  /** An unpacked distribution to run, in place of a fetched one. */
  readonly home?: string | undefined
  /** Server settings, which override our defaults. */
  readonly settings?: Readonly<Record<string, string | number | boolean | readonly string[]>>
  /** Further files for the configuration folder, by name. */
  readonly configFiles?: Readonly<Record<string, string>>
  /** JVM options, which override our defaults. */
  readonly javaOptions?: readonly string[]
  /** Default: `process.env`. */
  readonly env?: NodeJS.ProcessEnv
  /** Abandons the start. It has no effect on a server that has started. */
  readonly signal?: AbortSignal | undefined
  readonly onEvent?: (event: LocalServerEvent) => void
}

/** What each step of a start needs from its caller. */
export interface StartContext {
  readonly env: NodeJS.ProcessEnv
  readonly signal: AbortSignal
  readonly notify: (message: string) => void
  readonly onDownload: (done: number, total: number | undefined) => void
}

export function startContextOf({ env, signal, onEvent }: LocalServerOptions): StartContext {
  return {
    env: env ?? process.env,
    signal: signal ?? new AbortController().signal,
    notify: (message) => onEvent?.({ kind: 'notice', message }),
    onDownload: (done, total) => onEvent?.({ kind: 'download', done, total }),
  }
}
