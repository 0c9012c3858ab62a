import { words } from './words.js'

/** The keys of a pipeline, each with a sentence for completion and hover. */
export const PIPELINE_KEYS = {
  description: 'What it is for, as the server shows it.',
  processors: 'The steps, in order, as in [{ trim: { field: "title" } }].',
  on_failure: 'The processors that run when one of the others fails.',
} as const

/** For completion. Servers and plugins have more, so no name is refused. */
export const PROCESSORS = words(`
  append bytes convert csv date dissect dot_expander drop fail fingerprint foreach geoip grok gsub
  html_strip join json kv lowercase pipeline remove rename script set sort split trim uppercase
  urldecode user_agent
`)
