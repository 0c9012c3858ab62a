#!/usr/bin/env node
import { allCommands } from './commands/index.js'
import { runProgram } from './program/run-program.js'

await runProgram({
  name: 'es-schema',
  description: 'Keeps Elasticsearch indexes in step with a schema.',
  epilogue: 'New here? Run "es-schema init", then "es-schema dev".',
  commands: allCommands(),
})
