import { EsError, isEsError, serverName } from '@es-schema/core'
import { allFields, isJsonObject, type JsonObject, type ResolvedField } from '@es-schema/schema'
import type { SyncJob } from '../job/sync-job.js'

const UNKNOWN_TYPE = /(?:No handler for type|The mapper type) \[([^\]]+)\]/
const NO_KNN_PLUGIN = /unknown setting \[index\.knn[\].]/
const NOT_ON_SERVERLESS = /\[([^\]]+)\][^[]* not (?:available|supported) [^[]*serverless/i
const NO_RUNTIME = /unsupported parameters:.*\[runtime /

/**
 * Awaits a request that carries the model's mapping. If the server lacks a field type, the error
 * names the field.
 */
export async function explainUnsupported<Result>(
  job: SyncJob,
  request: Promise<Result>,
): Promise<Result> {
  try {
    return await request
  } catch (error) {
    if (!isEsError(error, 'SERVER')) throw error
    const refused = NOT_ON_SERVERLESS.exec(error.message)?.[1]
    if (refused !== undefined) {
      const message = `${job.model.name} asks for ${refused}, which Elastic Cloud Serverless does not offer. Remove that from the schema.`
      throw new EsError('UNSUPPORTED', message, { feature: refused }, { cause: error })
    }
    const lacksPlugin = NO_KNN_PLUGIN.test(error.message)
    const type = lacksPlugin ? 'dense_vector' : UNKNOWN_TYPE.exec(error.message)?.[1]
    if (type === undefined && !NO_RUNTIME.test(error.message)) throw error
    const field = allFields(job.model).find((one) =>
      type ? hasType(one, type) : one.origin === 'script',
    )
    const feature = type ?? 'runtime fields'
    const server = serverName(await job.session.connection.server())
    const subject = field ? `${job.model.name}.${field.path}` : `The mapping of ${job.model.name}`
    const need = lacksPlugin ? 'the k-NN plugin' : type ? `the field type "${type}"` : feature
    const message = `${subject} needs ${need}, which this server (${server}) does not have. Use another type, or a server that has it.`
    throw new EsError(
      'UNSUPPORTED',
      message,
      { feature, ...(field && { field: field.path }) },
      { cause: error },
    )
  }
}

function hasType({ mapping, target }: ResolvedField, type: string): boolean {
  if (target) return type === 'percolator' || allFields(target).some((one) => hasType(one, type))
  const subfields = Object.values(isJsonObject(mapping.fields) ? mapping.fields : {})
  return [mapping, ...subfields].some((part) => (part as JsonObject | null)?.type === type)
}
