import type { Span, SpanKind, SpanStatusCode, Tracer, TracerProvider } from '@opentelemetry/api'
import { isEsError, registeredTelemetry } from '@es-schema/core'
import type { ModelContext } from '../execute/model-context.js'
import type { Scope } from '../query/scope/scope.js'
import type { Method } from './method.js'
import type { Writer } from './types/writer.js'
import type { UntypedModel } from './untyped-model.js'

const CLIENT = 2 satisfies SpanKind.CLIENT
const ERROR = 2 satisfies SpanStatusCode.ERROR

/** Makes the call, inside a database span if an OpenTelemetry SDK is listening. */
export function callTraced(
  method: Method,
  context: ModelContext,
  name: string,
  input: unknown,
  scope: Scope | undefined,
): unknown {
  const provider = registeredTelemetry()?.trace as TracerProvider | undefined
  if (!provider) return method.call(context, name, input, scope)
  const tracer = provider.getTracer('es-schema')
  const call = () => method.call(context, name, input, scope)
  switch (method.returns) {
    case 'promise':
      return inSpan(tracer, context, name, call)
    case 'stream':
      return streamInSpan(tracer, context, name, call() as AsyncIterable<unknown>)
    case 'writer':
      return tracedWriter(tracer, context, call() as Writer<UntypedModel>)
  }
}

function inSpan<Result>(
  tracer: Tracer,
  context: ModelContext,
  name: string,
  call: () => Result,
): Promise<Awaited<Result>> {
  const [title, options] = spanOf(context, name)
  return tracer.startActiveSpan(title, options, async (span): Promise<Awaited<Result>> => {
    try {
      return await call()
    } catch (error) {
      markFailed(span, error)
      throw error
    } finally {
      end(span, context)
    }
  })
}

/** The span lasts from the first row that is asked for until the last, or until the caller stops. */
async function* streamInSpan(
  tracer: Tracer,
  context: ModelContext,
  name: string,
  rows: AsyncIterable<unknown>,
) {
  const span = tracer.startSpan(...spanOf(context, name))
  try {
    yield* rows
  } catch (error) {
    markFailed(span, error)
    throw error
  } finally {
    end(span, context)
  }
}

/** A writer's writes only fill its buffer, so the calls that wait for the server get the spans. */
function tracedWriter(tracer: Tracer, context: ModelContext, writer: Writer<UntypedModel>) {
  const close = () => inSpan(tracer, context, 'writer.close', () => writer.close())
  return {
    ...writer,
    flush: () => inSpan(tracer, context, 'writer.flush', () => writer.flush()),
    close,
    [Symbol.asyncDispose]: async () => void (await close()),
  }
}

function spanOf({ model, index }: ModelContext, method: string) {
  const summary = `${model.name}.${method}`
  const attributes = {
    'db.system.name': 'elasticsearch',
    'db.operation.name': method,
    'db.collection.name': index,
    'db.query.summary': summary,
    'es_schema.model': model.name,
  }
  return [summary, { kind: CLIENT, attributes }] as const
}

/** Only the kind of error is recorded, since its message can quote ids and values. */
function markFailed(span: Span, error: unknown): void {
  const type = isEsError(error) ? error.code : error instanceof Error ? error.name : '_OTHER'
  span.setAttribute('error.type', type).setStatus({ code: ERROR })
}

/** The first call starts before it is known which product the server is. */
function end(span: Span, { connection }: ModelContext): void {
  const product = connection.knownServer?.product
  if (product) span.setAttribute('db.system.name', product)
  span.end()
}
