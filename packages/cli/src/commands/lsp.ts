import { Option, type Command } from 'commander'
import { schemaCommand, type SchemaOptions } from '../program/define-command.js'

export function lspCommand(): Command {
  return (
    schemaCommand('lsp', 'run the language server for an editor, on standard input and output')
      // Editors pass these to every server. The protocol library reads the second by itself.
      .addOption(new Option('--stdio').hideHelp())
      .addOption(new Option('--clientProcessId <id>').hideHelp())
      .action(async ({ schema }: SchemaOptions) => {
        const { startLanguageServer } = await import('@es-schema/language-server')
        startLanguageServer({ input: process.stdin, output: process.stdout, schema })
      })
  )
}
