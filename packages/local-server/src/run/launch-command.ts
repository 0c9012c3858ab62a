import { existsSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import type { RunnableDistribution } from '../choose-distribution.js'
import { majorOf } from '../engines.js'

export interface LaunchCommand {
  readonly binary: string
  readonly args: readonly string[]
  readonly cwd: string
  readonly env: NodeJS.ProcessEnv
}

const HEAP = ['-Xms1g', '-Xmx1g']

/** For the small JVM that works out the server's options and then starts it. */
const LAUNCHER_OPTIONS = ['-Xmx64m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1']

const OPENSEARCH_2_OPTIONS = ['-Djava.security.manager=allow', '-Djava.locale.providers=SPI,COMPAT']

/** The agent does the work of the security manager. Its path is relative to the distribution. */
const OPENSEARCH_3_OPTIONS = [
  '-javaagent:agent/opensearch-agent.jar',
  '--add-modules=jdk.incubator.vector',
  '--enable-native-access=ALL-UNNAMED',
  '-Djava.locale.providers=SPI,CLDR',
  '-Dorg.apache.lucene.store.MMapDirectory.sharedArenaMaxPermits=1',
]

/** Starts Java directly: some builds have no start script, and the rest need a shell. */
export function launchCommand(
  server: RunnableDistribution,
  folder: string,
  javaOptions: readonly string[],
  env: NodeJS.ProcessEnv,
): LaunchCommand {
  const { java, home, product } = server
  const options = [...HEAP, ...(env.ES_JAVA_OPTS?.match(/\S+/g) ?? []), ...javaOptions]
  if (product === 'opensearch') {
    return { binary: java, cwd: home, env, args: openSearchArgs(server, folder, options) }
  }
  return {
    binary: java,
    cwd: home,
    args: [...LAUNCHER_OPTIONS, ...elasticsearchArgs(home, folder)],
    env: {
      ...env,
      JAVA: java,
      JAVA_TYPE: 'ES_JAVA_HOME',
      ES_JAVA_HOME: dirname(dirname(java)),
      ES_JAVA_OPTS: options.join(' '),
      ES_HOME: home,
      ES_PATH_CONF: join(folder, 'config'),
      ES_TMPDIR: join(folder, 'tmp'),
      ES_DISTRIBUTION_TYPE: 'tar',
    },
  }
}

function elasticsearchArgs(home: string, folder: string): string[] {
  if (existsSync(join(home, 'lib/tools/server-launcher'))) {
    return [
      '-cp',
      'lib/tools/server-launcher/*',
      'org.elasticsearch.server.launcher.ServerLauncher',
    ]
  }
  return [
    '-Dcli.name=server',
    '-Dcli.script=bin/elasticsearch',
    '-Dcli.libs=lib/tools/server-cli',
    `-Des.path.home=${home}`,
    `-Des.path.conf=${join(folder, 'config')}`,
    '-Des.distribution.type=tar',
    '-cp',
    ['lib/*', 'lib/cli-launcher/*'].join(delimiter),
    'org.elasticsearch.launcher.CliToolLauncher',
  ]
}

function openSearchArgs(
  server: RunnableDistribution,
  folder: string,
  options: readonly string[],
): string[] {
  const { home } = server
  return [
    '-XX:+UseG1GC',
    // The values that OpenSearch's own start script sets. With later collections, garbage trips the
    // memory circuit breaker.
    '-XX:G1HeapRegionSize=4m',
    '-XX:G1ReservePercent=25',
    '-XX:InitiatingHeapOccupancyPercent=30',
    '-XX:+ExitOnOutOfMemoryError',
    ...(majorOf(server) >= 3 ? OPENSEARCH_3_OPTIONS : OPENSEARCH_2_OPTIONS),
    '-Djava.awt.headless=true',
    '-Dfile.encoding=UTF-8',
    '-Djna.nosys=true',
    '-Dio.netty.noUnsafe=true',
    '-Dlog4j.shutdownHookEnabled=false',
    '-Dlog4j2.disable.jmx=true',
    `-Djava.io.tmpdir=${join(folder, 'tmp')}`,
    `-Dopensearch.path.home=${home}`,
    `-Dopensearch.path.conf=${join(folder, 'config')}`,
    '-Dopensearch.distribution.type=tar',
    ...options,
    '-cp',
    join(home, 'lib', '*'),
    'org.opensearch.bootstrap.OpenSearch',
  ]
}
