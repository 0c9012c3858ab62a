import type { Command } from 'commander'
import { CommandError } from '../../program/command-error.js'
import { jsonOption, schemaCommand } from '../../program/define-command.js'
import { addFileOptions } from '../../program/file-options.js'
import type { InitFromOptions } from './from-file/run-init-from.js'

type InitOptions = Omit<InitFromOptions, 'from'> & { readonly from?: string }

export function initCommand(): Command {
  const command = schemaCommand('init', 'write a starter schema, or a model for the rows of a file')
    .option('--from <file>', 'make a model of this file, and add it to the schema if there is one')
    .addOption(jsonOption())
    .optionsGroup('With --from:')
    .option('--model <name>', "the model's name (default: from the file's)")
  return addFileOptions(command).action(async ({ from, ...options }: InitOptions) => {
    if (from !== undefined) {
      const { runInitFrom } = await import('./from-file/run-init-from.js')
      return runInitFrom({ ...options, from })
    }
    const stray = command.options.find(
      (option) =>
        !['--schema', '--json'].includes(option.long ?? '') &&
        command.getOptionValueSource(option.attributeName()) === 'cli',
    )
    if (stray)
      throw new CommandError(`${stray.long} goes with --from.`, 'Name the file to make a model of.')
    const { runInit } = await import('./run-init.js')
    return runInit(options)
  })
}
