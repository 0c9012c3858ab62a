import { context, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { collect, requestsOf } from '../read/rows.js'
import { clientFor, failureOf } from '../support/client.js'

const es = clientFor('model Post {\n id String @id\n title String\n @@map("posts")\n}')

describe('with an OpenTelemetry SDK', () => {
  const exporter = new InMemorySpanExporter()
  const spans = () => exporter.getFinishedSpans()

  beforeAll(async () => {
    await es.post.create({ data: { id: 'first', title: '' } })
    const spanProcessors = [new SimpleSpanProcessor(exporter)]
    trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors }))
    context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())
  })
  beforeEach(() => exporter.reset())
  afterAll(() => {
    trace.disable()
    context.disable()
  })

  test('calls that share a request each have a span, under their own caller', async () => {
    const handle = (id) =>
      trace.getTracer('app').startActiveSpan(id, async (span) => {
        await es.post.create({ data: { id, title: 'secret' } })
        span.end()
      })
    expect(await requestsOf(es, () => Promise.all(['a', 'b'].map(handle)))).toHaveLength(1)
    const calls = spans().filter(({ name }) => name === 'Post.create')
    const nameOf = (id) => spans().find((span) => span.spanContext().spanId === id).name
    expect(calls.map(({ parentSpanContext }) => nameOf(parentSpanContext.spanId))).toEqual([
      'a',
      'b',
    ])
    expect(calls[0].kind).toBe(SpanKind.CLIENT)
    expect(calls[0].attributes).toEqual({
      'db.system.name': (await es.$health()).product,
      'db.operation.name': 'create',
      'db.collection.name': `${es.prefix}posts`,
      'db.query.summary': 'Post.create',
      'es_schema.model': 'Post',
    })
  })

  test('a failure gives its code, and no value', async () => {
    await failureOf(es.post.delete({ where: { id: 'secret' } }))
    await failureOf(es.$scope({ post: { title: 'secret' } }).post.count({ where: 'secret' }))
    await failureOf(collect(es.post.stream({ batchSize: 'secret' })))
    expect(spans().map(({ status, attributes }) => [status, attributes['error.type']])).toEqual(
      ['NOT_FOUND', 'VALIDATION', 'VALIDATION'].map((code) => [
        { code: SpanStatusCode.ERROR },
        code,
      ]),
    )
    const recorded = spans().map(({ name, attributes, events }) => [name, attributes, events])
    expect(JSON.stringify(recorded)).not.toContain('secret')
  })

  test('a stream’s span ends when its caller stops, and a writer’s covers the flush', async () => {
    const rows = es.post.stream()
    await rows.next()
    expect(spans()).toEqual([])
    await rows.return()
    const writer = es.post.writer()
    await writer.save({ data: { id: 'w', title: '' } })
    await writer.close()
    expect(spans().map(({ name }) => name)).toEqual(['Post.stream', 'Post.writer.close'])
  })
})

describe('the stack of an error', () => {
  const where = { id: 'nobody' }
  const hooked = es.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })

  test.each([
    ['update', { where, data: { title: '' } }],
    ['delete', { where }],
    ['findUniqueOrThrow', { where }],
    ['create', { data: { id: 1 } }],
    ['findMany', { where: { AND: [{ OR: [{ NOT: { title: { in: [1] } } }] }] } }],
    ['bulk', [{ delete: { where } }]],
  ])('has the function that awaits %s', async (method, args) => {
    for (const client of [es, hooked]) {
      async function theCaller() {
        await client.post[method](args)
      }
      expect((await failureOf(theCaller)).stack).toContain('theCaller')
    }
  })

  test('has the function that passed a bad argument, even if that does not await', async () => {
    const theCaller = () => es.post.findMany({ take: 'all' }).catch((error) => error)
    expect((await theCaller()).stack).toContain('theCaller')
  })
})
