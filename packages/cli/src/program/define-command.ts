import { Command, Option } from 'commander'
import { wholeNumber } from './parse-flag.js'

export interface SchemaOptions {
  readonly schema?: string
  readonly json?: boolean
}

export interface ServerOptions extends SchemaOptions {
  readonly url?: string
}

/** A command that takes `--schema`. */
export function schemaCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .option('--schema <path>', 'schema file or folder (default: ./schema.es, else ./schema/)')
}

/** A command that takes `--schema` and `--url`. */
export function serverCommand(name: string, description: string): Command {
  return schemaCommand(name, description).option(
    '--url <url>',
    "the server's address, in place of the datasource's",
  )
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as JSON')
}

export function portOption(fallback: number): Option {
  return new Option('--port <number>', 'port to listen on; 0 picks a free one')
    .default(fallback)
    .argParser(wholeNumber(0, 65_535, 'A port is a whole number from 0 to 65535.'))
}
