import {
  expected,
  expectKeys,
  expectList,
  expectString,
  invalid,
  unknownName,
} from '@es-schema/core'
import type { EsClientOptions } from '@es-schema/runtime'
import { own, resolveModel, type Schema } from '@es-schema/schema'
import type { FedModel } from './fed-model.js'
import { FeedError } from './feed-error.js'
import { urlOf } from './postgres/connection-url.js'
import type { FeedEvent, FeedOptions } from './public-types.js'

/** Checks the options, and gives the function that readies their models for one call. */
export function chooseModels(
  schema: Schema,
  clientOptions: EsClientOptions,
  input: FeedOptions,
): (signal: AbortSignal | undefined) => FedModel[] {
  const options = expectKeys(input, '', ['models', 'sources', 'onEvent'], 'feed option')
  const { sources = [] } = schema
  const names = sources.map(({ name }) => name)
  const urls = expectKeys(options.sources ?? {}, 'sources', names, 'source')
  const { onEvent = warnProcess } = input
  if (typeof onEvent !== 'function') throw expected('onEvent', 'a function', onEvent)

  const chosen = modelsNamed(schema, options.models).flatMap((declared) => {
    const { source } = declared
    const block = sources.find(({ name }) => name === source?.name)
    return source && block ? { model: resolveModel(schema, declared), source, block } : []
  })
  if (chosen.length === 0) {
    const message =
      'No model has a @@source, so there is nothing to feed. "es-schema pull --from URL TABLE" writes one.'
    throw new FeedError('SOURCE', message)
  }
  return (signal) =>
    chosen.map(({ model, source, block }) => {
      const given = own(urls, block.name)
      const url = urlOf(
        block,
        given === undefined ? given : expectString(given, `sources.${block.name}`),
      )
      const warned = new Set<string>()
      const tell = (kind: 'notice' | 'warning', message: string) =>
        onEvent({ kind, model: model.name, message })
      return {
        ...{ model, source, url, schema, clientOptions, signal, emit: onEvent },
        notify: (message) => tell('notice', `${model.name}: ${message}`),
        warn(message) {
          if (!warned.has(message)) tell('warning', message)
          warned.add(message)
        },
      }
    })
}

function modelsNamed({ models }: Schema, input: unknown): Schema['models'] {
  if (input === undefined) return models
  const named = expectList(input, 'models').map((item, place) => {
    const path = `models[${place}]`
    const name = expectString(item, path)
    const model = models.find((one) => one.name === name)
    const names = models.map((one) => one.name)
    if (!model) throw unknownName(path, name, 'model', names)
    if (!model.source) throw invalid(path, `${name} has no @@source, so it has no feed.`)
    return model
  })
  if (named.length === 0)
    throw invalid('models', 'The list is empty. Leave it out to feed all models.')
  return [...new Set(named)]
}

function warnProcess({ kind, message }: FeedEvent): void {
  if (kind === 'warning' || kind === 'failure') process.emitWarning(message, 'EsSchemaWarning')
}
