import { fromServerMappings } from '@es-schema/core'
import { indexDefinition, isJsonObject, isOwnIndex, type JsonObject } from '@es-schema/schema'
import { withReplicaSettings } from '../job/replica-settings.js'
import { fetchBody, reportStep, send, type SyncJob } from '../job/sync-job.js'
import { diffTemplate, isOurTemplate, templateName } from '../plan/template.js'
import { desiredIndexOf } from '../state/definition.js'
import { recordOf, type LiveIndex } from '../state/live-index.js'
import { explainUnsupported } from './explain-unsupported.js'
import { indexBody } from './update-index.js'

export async function readTemplate(job: SyncJob): Promise<JsonObject | null> {
  const request = { method: 'GET', path: pathOf(job) } as const
  const { body } = await send<{ index_templates?: { index_template: JsonObject }[] }>(
    job,
    request,
    { allow: [404] },
  )
  const live = body.index_templates?.[0]?.index_template ?? null
  if (!isJsonObject(live?.template) || !isJsonObject(live.template.mappings)) return live
  const index = { mappings: live.template.mappings, settings: {} }
  const server = await job.session.connection.server()
  const mappings = fromServerMappings(server, index, () => [indexDefinition(job.model).mappings])
  return { ...live, template: { ...live.template, mappings } }
}

/**
 * Writes or deletes the index template. Call it before creating an index, which would otherwise
 * inherit from the old template.
 */
export async function applyTemplate(
  job: SyncJob,
  live: JsonObject | null | undefined,
  body: JsonObject | undefined,
): Promise<void> {
  if (live === undefined || diffTemplate(job.name, body, live).length === 0) return
  if (!body) return deleteTemplate(job, live)
  const index = body.template as JsonObject & { settings: JsonObject; mappings: JsonObject }
  const declared = desiredIndexOf(job.model).definition.settings
  await withReplicaSettings(job, { settings: index.settings, declared }, async (settings) => {
    const template = await indexBody(job, { ...index, settings })
    const request = { method: 'PUT', path: pathOf(job), body: { ...body, template } } as const
    await explainUnsupported(job, fetchBody(job, request))
  })
  reportStep(job, 'update', `wrote the template ${templateName(job.name)}`)
}

export async function deleteTemplate(job: SyncJob, live: JsonObject | null): Promise<void> {
  if (!live || !isOurTemplate(job.name, live)) return
  await send(job, { method: 'DELETE', path: pathOf(job) }, { allow: [404] })
}

function pathOf({ name }: SyncJob): string {
  return `/_index_template/${encodeURIComponent(templateName(name))}`
}

/** Whether the server may have a template of ours for this name: the schema declares one, or did. */
export function mayHaveTemplate(
  { session, model, name }: SyncJob,
  live: LiveIndex | undefined,
): boolean {
  const pattern = model.declared.template ?? (live && recordOf(live)?.definition?.template)
  return (
    pattern !== undefined &&
    !model.declared.external &&
    isOwnIndex({ model, name, prefix: session.settings.prefix })
  )
}
