/**
 * Where every 1.x copy of `@opentelemetry/api` keeps what an SDK has registered. Looking there loads
 * nothing, and works with whichever copy the application or its framework has bundled.
 */
const REGISTRY = Symbol.for('opentelemetry.js.api.1')

/** Undefined while no OpenTelemetry SDK has registered anything. */
export function registeredTelemetry(): { readonly trace?: unknown } | undefined {
  return (globalThis as { readonly [REGISTRY]?: object })[REGISTRY]
}
