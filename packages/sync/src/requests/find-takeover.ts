import { indexPath } from '@es-schema/core'
import { send, type SyncJob } from '../job/sync-job.js'
import { matchesPattern } from '../plan/further-indexes.js'
import { describeTakeover, overlapsOf, type OtherTemplate } from '../plan/template-takeover.js'
import { templateName, templatePriority } from '../plan/template.js'

/** A managed service may refuse these requests, and Serverless has no legacy templates. */
const UNREADABLE = { allow: [400, 403, 404, 405, 410] }

interface ComposableResponse {
  readonly index_templates?: readonly {
    readonly name: string
    readonly index_template: { index_patterns: string[]; priority?: number; data_stream?: object }
  }[]
}

type Listing = Record<
  string,
  { aliases?: Record<string, unknown>; mappings?: { _meta?: { es_schema?: unknown } } }
>

/** What the model's `@@template` takes over from other templates, if anything, for a message. */
export async function findTakeover(job: SyncJob): Promise<string | undefined> {
  const { template } = job.model.declared
  if (template === undefined) return undefined
  const pattern = job.session.settings.prefix + template
  const own = { pattern, priority: templatePriority(pattern) }
  const overlaps = overlapsOf(own, await readOtherTemplates(job))
  const certain = overlaps.find(({ isTakeover }) => isTakeover)
  if (certain) return describeTakeover(certain)
  const indexes = overlaps.length > 0 ? await readForeignIndexes(job, pattern) : []
  for (const overlap of overlaps) {
    const index = indexes.find((one) => matchesPattern(overlap.pattern, one))
    if (index !== undefined) return describeTakeover(overlap, index)
  }
  return undefined
}

async function readOtherTemplates(job: SyncJob): Promise<OtherTemplate[]> {
  const keys = ['index_patterns', 'priority', 'data_stream'].map((key) => `*.index_template.${key}`)
  const [composable, legacy] = await Promise.all([
    read<ComposableResponse>(job, '/_index_template', { filter_path: ['*.name', ...keys].join() }),
    read<Record<string, { index_patterns: string[] }>>(job, '/_template', {
      filter_path: '*.index_patterns',
    }),
  ])
  return [
    ...(composable?.index_templates ?? []).map(({ name, index_template: template }) => ({
      name,
      patterns: template.index_patterns,
      priority: Number(template.priority ?? 0),
      makesDataStreams: template.data_stream !== undefined,
    })),
    ...Object.entries(legacy ?? {}).map(([name, { index_patterns: patterns }]) => ({
      name,
      patterns,
      priority: -1,
      makesDataStreams: false,
    })),
  ].filter(({ name }) => name !== templateName(job.name))
}

/** Those that es-schema has not synced, and that are not behind the model's own name. */
async function readForeignIndexes(job: SyncJob, pattern: string): Promise<string[]> {
  const paths = ['aliases', 'settings.index.uuid', 'mappings._meta.es_schema.format']
  const query = { filter_path: paths.map((path) => `*.${path}`).join() }
  return Object.entries((await read<Listing>(job, indexPath(pattern), query)) ?? {})
    .filter(([index, { aliases = {} }]) => index !== job.name && !(job.name in aliases))
    .flatMap(([index, { mappings }]) => (mappings?._meta?.es_schema ? [] : index))
}

async function read<Body>(
  job: SyncJob,
  path: string,
  query: { filter_path: string },
): Promise<Body | undefined> {
  const { status, body } = await send<Body>(job, { method: 'GET', path, query }, UNREADABLE)
  return status === 200 ? body : undefined
}
