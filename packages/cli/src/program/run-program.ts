import { Command } from 'commander'
import manifest from '../../../../package.json' with { type: 'json' }
import { printNote } from '../terminal/print.js'
import { redact } from '../terminal/redact.js'
import { CommandError } from './command-error.js'
import { hintFor } from './command-hints.js'
import { interruptedBy, signalExitCode } from './interrupt-signal.js'
import { loadEnv } from './load-env.js'
import { describeFailure, printFailure } from './print-failure.js'

interface ProgramDefinition {
  readonly name: string
  readonly description: string
  readonly epilogue: string
  readonly commands: readonly Command[]
  /** The names of the commands that only `es-schema` has. */
  readonly elsewhere?: readonly string[]
}

/** Runs the command that the arguments name, and turns its failure into a message and exit code. */
export async function runProgram(definition: ProgramDefinition) {
  const { name, description, epilogue, commands, elsewhere = [] } = definition
  const program = new Command(name)
    .description(description)
    .version(manifest.version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the help for a command')
    .addHelpText('after', `\n${epilogue}`)
    .configureOutput({ outputError: (text, write) => write(redact(text)) })
    .enablePositionalOptions()
  for (const command of commands) program.addCommand(withSettingsOf(program, command, name))
  program.showHelpAfterError(`See "${name} --help".`)

  let wantsJson = false
  program.hook('preAction', async (_, command) => {
    wantsJson = command.getOptionValue('json') === true
    await loadEnv()
  })

  watchOutput()
  try {
    const words = process.argv.slice(2)
    wantsJson = words.includes('--json')
    refuseMistaken(name, words, elsewhere)
    await program.parseAsync()
  } catch (error) {
    fail(error, wantsJson)
  }
}

/** `path` is what is typed before the command's name. */
function withSettingsOf(program: Command, command: Command, path: string): Command {
  const own = `${path} ${command.name()}`
  for (const inner of command.commands) withSettingsOf(program, inner, own)
  return command.copyInheritedSettings(program).showHelpAfterError(`See "${own} --help".`)
}

function refuseMistaken(name: string, words: string[], elsewhere: readonly string[]): void {
  const [first = ''] = words
  const found = elsewhere.includes(first)
    ? { command: first, hint: `Run "es-schema ${first}".` }
    : hintFor(words)
  if (!found) return
  const message = `${name} has no command "${found.command}".`
  throw new CommandError(message, found.hint, { code: 'UNKNOWN_COMMAND' })
}

function fail(error: unknown, wantsJson: boolean): void {
  const interrupted = interruptedBy()
  process.exitCode = interrupted ? signalExitCode(interrupted) : 1
  if (interrupted && error instanceof Error && error.name === 'AbortError') {
    return printNote('Interrupted.')
  }
  printFailure(error)
  if (wantsJson) process.stdout.write(`${JSON.stringify({ error: describeFailure(error) })}\n`)
}

function watchOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // EPIPE is a reader such as `head` that has all it wants.
    if (error.code === 'EPIPE') process.exit()
    printFailure(error)
    process.exit(1)
  })
  // Nobody reads the progress any more, which is no reason to abandon a push half-way.
  process.stderr.on('error', () => {})
}
