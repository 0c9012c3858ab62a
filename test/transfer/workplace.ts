import { clientFor } from '../support/client.js'
import { createProject } from '../support/project.js'

/** A project and a client on the same indexes. */
export async function workplace(models, files = {}) {
  const es = clientFor(models)
  const project = await createProject({
    'schema.es': `datasource search {\n prefix = env("PREFIX")\n}\n${models}`,
    ...files,
  })
  const withPrefix = (options) => ({ ...options, env: { PREFIX: es.prefix, ...options?.env } })
  return {
    es,
    project,
    run: (args, options) => project.run(args, withPrefix(options)),
    start: (args, options) => project.start(args, withPrefix(options)),
  }
}
