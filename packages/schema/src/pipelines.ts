import { isJsonObject, type JsonObject, type JsonValue } from './json.js'
import type { Pipeline } from './schema.js'

/** The keys under which a pipeline, or a processor's options, hold further processors. */
export const PROCESSOR_KEYS: readonly string[] = ['processors', 'on_failure', 'processor']

/** The server's name for a pipeline. Only one that the schema declares gets the prefix. */
export function pipelineId(declared: readonly Pipeline[], prefix: string, name: string): string {
  return declared.some((pipeline) => pipeline.name === name) ? prefix + name : name
}

/** A pipeline's body with another name in each `pipeline` processor, at any depth. */
export function renameCalls(body: JsonObject, rename: (name: string) => string): JsonObject {
  function inProcessors(value: JsonValue): JsonValue {
    if (Array.isArray(value)) return value.map(inProcessors)
    if (!isJsonObject(value)) return value
    const processors = Object.entries(value).map(([type, options]): [string, JsonValue] => {
      if (!isJsonObject(options)) return [type, options]
      const { name } = options
      const isCall = type === 'pipeline' && typeof name === 'string'
      return [type, { ...renameCalls(options, rename), ...(isCall && { name: rename(name) }) }]
    })
    return Object.fromEntries(processors)
  }
  return Object.fromEntries(
    Object.entries(body).map(([key, value]) => [
      key,
      PROCESSOR_KEYS.includes(key) ? inProcessors(value) : value,
    ]),
  )
}

/** The names that the `pipeline` processors of a body call. */
export function callsOf(body: JsonObject): string[] {
  const names: string[] = []
  renameCalls(body, (name) => (names.push(name), name))
  return names
}

/** These names, and those of all pipelines that they call, directly or through others. */
export function reachedFrom(pipelines: readonly Pipeline[], names: readonly string[]): Set<string> {
  const reached = new Set(names)
  for (const name of reached) {
    const pipeline = pipelines.find((one) => one.name === name)
    for (const called of pipeline ? callsOf(pipeline.body) : []) reached.add(called)
  }
  return reached
}
