#!/usr/bin/env node
import { generateCommand } from './commands/generate/index.js'
import { runProgram } from './program/run-program.js'

await runProgram({
  name: 'es-client',
  description: 'Generates a typed Elasticsearch client from a schema.',
  epilogue: 'The commands for schemas and indexes are in "es-schema".',
  commands: [generateCommand()],
})
