import { callsOf, flattenSettings, reachedFrom } from '@es-schema/schema'
import { argumentSpan, type Rule } from './rule.js'

/** In a request, `,` and `*` select several pipelines. `_none` and `_simulate` are the server's. */
const VALID_NAME = /^[^_\s,*?"<>|/\\#:.][^\s,*?"<>|/\\#:]*$/u

export const pipelinesAreValid: Rule = ({ pipelines, schema }, reporter) => {
  for (const { node, pipeline } of pipelines) {
    const { name, body } = pipeline
    if (!VALID_NAME.test(name)) {
      reporter.error('invalid-name', node.name, `A pipeline cannot be named "${name}".`, {
        help: 'Start with a letter, and go on with letters, digits, "-", "_" and ".".',
      })
    }
    if (body.processors === undefined && !node.incomplete) {
      reporter.error('missing-key', node.name, `The pipeline "${name}" has no processors.`, {
        help: 'Add a line: processors = [{ trim: { field: "title" } }]',
      })
    }
    if (reachedFrom(schema.pipelines ?? [], callsOf(body)).has(name)) {
      reporter.error('invalid-value', node.name, `The pipeline "${name}" calls itself.`, {
        help: 'The server fails each row that comes back to a pipeline. Remove one of the calls.',
      })
    }
  }
}

export const modelsHaveOneDefaultPipeline: Rule = ({ models }, reporter) => {
  for (const { model, attributes, node } of models) {
    if (model.pipeline === undefined) continue
    if (!('default_pipeline' in flattenSettings(model.settings ?? {}))) continue
    const span = argumentSpan(attributes.get('pipeline'), node)
    reporter.error('conflicting-attributes', span, '@@settings names a default pipeline too.', {
      help: 'Remove default_pipeline. To run both, call it with { pipeline: { name: "…" } }.',
    })
  }
}
