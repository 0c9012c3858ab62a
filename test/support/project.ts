import { existsSync } from 'node:fs'
import { chmod, mkdir, mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { atFileEnd } from './clean-ups.js'
import { RunningProcess } from './running-process.js'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const TSX = pathToFileURL(join(ROOT, 'node_modules/tsx/dist/loader.mjs')).href
const SOURCE_ALIASES = new URL('source-aliases.js', import.meta.url).href

type Files = Record<string, string | Uint8Array>

interface RunOptions {
  /** Added to the environment; `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv
  input?: string | Uint8Array
  bin?: 'es-schema' | 'es-client'
  /** The folder of the package whose CLI runs. By default it is this repository. */
  root?: string
  /** Runs on a pseudo-terminal, where all output arrives as `stdout`. Needs `script`. */
  terminal?: boolean
}

/** A temporary folder with these files. It and its processes end with the test file. */
export async function createProject(files: Files = {}) {
  const dir = await realpath(await mkdtemp(join(tmpdir(), 'es-schema-test-')))
  await chmod(dir, 0o755)
  const project = new Project(dir)
  atFileEnd(() => project.remove())
  await project.write(files)
  return project
}

class Project {
  readonly #processes: RunningProcess[] = []

  constructor(readonly dir: string) {}

  async write(files: Files) {
    for (const [path, content] of Object.entries(files)) {
      await mkdir(dirname(join(this.dir, path)), { recursive: true })
      await writeFile(join(this.dir, path), content)
    }
  }

  read(path: string) {
    return readFile(join(this.dir, path), 'utf8')
  }

  exists(path: string) {
    return existsSync(join(this.dir, path))
  }

  /** Runs the built CLI to its end. */
  run(args: string[], options: RunOptions = {}) {
    return finish(this.start(args, options), options)
  }

  /** Starts the built CLI, and leaves its input open. */
  start(args: string[], options: RunOptions = {}) {
    const bin = join(options.root ?? ROOT, `dist/${options.bin ?? 'es-schema'}.js`)
    return this.#spawn([process.execPath, bin, ...args], options)
  }

  /** Runs a script of the project, in which `es-schema/*` is the source. */
  node(script: string, options: RunOptions = {}) {
    return finish(this.startNode(script, options), options)
  }

  /** Starts such a script, and leaves its input open. */
  startNode(script: string, options: RunOptions = {}) {
    const command = [process.execPath, '--import', TSX, '--import', SOURCE_ALIASES, script]
    return this.#spawn(command, options)
  }

  /** Runs any other program in the folder. */
  exec(command: string[], options: RunOptions = {}) {
    return finish(this.#spawn(command, options), options)
  }

  async remove() {
    await Promise.all(this.#processes.map((running) => running.stop('SIGKILL')))
    await rm(this.dir, { recursive: true, force: true, maxRetries: 3 })
  }

  #spawn(command: string[], { env, terminal }: RunOptions) {
    const running = new RunningProcess(terminal ? onTerminal(command) : command, {
      cwd: this.dir,
      env: {
        ...process.env,
        TSX_TSCONFIG_PATH: join(ROOT, 'tsconfig.json'),
        ELASTICSEARCH_URL: process.env.ES_SCHEMA_TEST_URL,
        NO_COLOR: undefined,
        FORCE_COLOR: undefined,
        TERM: 'xterm',
        ...env,
      },
    })
    this.#processes.push(running)
    return running
  }
}

function finish(running: RunningProcess, { input }: RunOptions) {
  running.child.stdin.end(input)
  return running.exited
}

function onTerminal(command: string[]) {
  if (process.platform === 'darwin') return ['script', '-q', '/dev/null', ...command]
  const line = command.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ')
  return ['script', '-qefc', `stty cols 120; exec ${line}`, '/dev/null']
}
