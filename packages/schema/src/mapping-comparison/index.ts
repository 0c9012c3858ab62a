// A server does not return a mapping as it was sent: it leaves out defaults, adds parameters of its
// own, and respells values. This folder holds what we know of that, for `push` and `pull` alike.
// Throughout, "declared" is what was or would be sent, and "live" is what the server returns.
export * from './canonical-json.js'
export { parseLiveValue, satisfiesDeclared } from './live-value.js'
export * from './parameter-changes.js'
export * from './parameter-defaults.js'
export * from './same-mapping.js'
