import { resolve } from 'node:path'
import { readDistribution, type Distribution } from './distribution.js'
import { majorOf, releaseName, RELEASES, type Engine } from './engines.js'
import { fetchDistribution } from './fetch/fetch-distribution.js'
import { findJava, JavaMissingError } from './find-java.js'
import { LocalServerError } from './local-server-error.js'
import type { LocalServerOptions, StartContext } from './local-server-options.js'
import { serverCanEnter } from './server-user.js'

export interface RunnableDistribution extends Distribution {
  readonly java: string
}

/** The server to run, fetched if need be, and a Java that can run it. */
export async function chooseDistribution(
  { engine, home }: LocalServerOptions,
  context: StartContext,
): Promise<RunnableDistribution> {
  const withJava = async (found: Distribution) => ({
    ...found,
    java: await findJava(found, context.env),
  })
  const fetched = async (name: Engine) => withJava(await fetchDistribution(RELEASES[name], context))

  if (home !== undefined) return withJava(await namedDistribution(resolve(home), engine))
  if (engine) return fetched(engine)
  try {
    return await fetched('elasticsearch@9')
  } catch (error) {
    if (!(error instanceof JavaMissingError)) throw error
    const older = RELEASES['elasticsearch@8']
    await findJava(older, context.env).catch(() => Promise.reject(error))
    context.notify(`${error.message} Using ${releaseName(older)} instead.`)
    return fetched('elasticsearch@8')
  }
}

async function namedDistribution(home: string, engine: Engine | undefined): Promise<Distribution> {
  const found = await readDistribution(home)
  if (!found) {
    throw new LocalServerError(
      `${home} is not an unpacked Elasticsearch or OpenSearch.`,
      'Name the folder that holds its lib/ and modules/ folders.',
    )
  }
  const actual = `${found.product}@${majorOf(found)}`
  if (!Object.hasOwn(RELEASES, actual) || (engine && engine !== actual)) {
    throw new LocalServerError(
      `${home} holds ${releaseName(found)}.`,
      `Name a distribution of ${engine ?? Object.keys(RELEASES).join(' or ')}.`,
    )
  }
  if (serverCanEnter(home)) return found
  throw new LocalServerError(
    `Under root the server runs as "nobody", who cannot enter ${home}.`,
    'Move it to a folder that every user can read.',
  )
}
