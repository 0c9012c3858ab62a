#!/usr/bin/env node
import { generateCommand } from './commands/generate/index.js'
import { allCommands } from './commands/index.js'
import { runProgram } from './program/run-program.js'

await runProgram({
  name: 'es-client',
  description: 'Generates a typed Elasticsearch client from a schema.',
  epilogue: 'The commands for schemas and indexes are in "es-schema".',
  commands: [generateCommand()],
  elsewhere: allCommands()
    .map((command) => command.name())
    .filter((name) => name !== 'generate'),
})
