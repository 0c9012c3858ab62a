export { parseEngine, type Engine } from './engines.js'
export { LocalServerError } from './local-server-error.js'
export type { LocalServerEvent, LocalServerOptions } from './local-server-options.js'
export { startLocalServer, type LocalServer } from './start-local-server.js'
