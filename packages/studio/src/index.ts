export type { SourceState } from './protocol.js'
export { startStudio, type Studio, type StudioOptions } from './server/start-studio.js'
