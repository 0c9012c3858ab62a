import { EVENT_NAMES, type ClientEvents, type EventName, type Events } from './events.js'

/** `true` or a list of event names writes lines to standard error; a function gets every line. */
export type LogOption = boolean | readonly EventName[] | ((line: string) => void)

const LINES: { [Name in EventName]: (event: ClientEvents[Name]) => string } = {
  request: ({ method, path, status, duration, body }) =>
    `${method} ${path} ${status ?? 'no answer'} ${duration.toFixed(0)} ms ${body ?? ''}`.trimEnd(),
  sync: ({ message }) => message,
  warning: ({ message }) => message,
}

export function attachLog(events: Events, log: LogOption): void {
  if (log === false) return
  const write =
    typeof log === 'function' ? log : (line: string) => process.stderr.write(`${line}\n`)
  const attach = <Name extends EventName>(name: Name) =>
    events.on(name, (event) => void write(`es-schema:${name} ${LINES[name](event)}`))
  for (const name of typeof log === 'object' ? log : EVENT_NAMES) attach(name)
}
