import type { JsonObject } from '@es-schema/schema'
import { ask, report, send, type Job } from '../job.js'
import { diffTemplate, isOurTemplate, templateName, templateOf } from '../plan/template.js'
import { wantedBy } from '../state/definition.js'
import { namingUnsupported } from './unsupported.js'

export async function readTemplate(job: Job): Promise<JsonObject | null> {
  const request = { method: 'GET', path: pathOf(job) } as const
  const { body } = await send<{ index_templates?: { index_template: JsonObject }[] }>(
    job,
    request,
    { allow: [404] },
  )
  return body.index_templates?.[0]?.index_template ?? null
}

/** It goes before a new index is made, which would otherwise inherit from the old template. */
export async function applyTemplate(job: Job, live: JsonObject | null | undefined): Promise<void> {
  const body = templateOf(job.session.settings.prefix, wantedBy(job.model))
  if (live === undefined || diffTemplate(job.name, body, live).length === 0) return
  if (!body) return deleteTemplate(job, live)
  await namingUnsupported(job, ask(job, { method: 'PUT', path: pathOf(job), body }))
  report(job, 'update', `wrote the template ${templateName(job.name)}`)
}

export async function deleteTemplate(job: Job, live: JsonObject | null): Promise<void> {
  if (!live || !isOurTemplate(job.name, live)) return
  await send(job, { method: 'DELETE', path: pathOf(job) }, { allow: [404] })
}

function pathOf({ name }: Job): string {
  return `/_index_template/${encodeURIComponent(templateName(name))}`
}
