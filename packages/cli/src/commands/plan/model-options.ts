import type { Command } from 'commander'
import { jsonOption, serverCommand, type ServerOptions } from '../../program/define-command.js'
import { collect } from '../../program/parse-flag.js'

export interface ModelOptions extends ServerOptions {
  readonly model?: readonly string[] | undefined
  readonly index?: string | undefined
}

/** A command that works on the indexes of all models, or of some. */
export function modelCommand(name: string, description: string): Command {
  return serverCommand(name, description)
    .option('--model <name>', 'only this model; may be repeated', collect)
    .option('--index <name>', 'only this index of that model, or those that match a pattern with *')
    .addOption(jsonOption())
}
