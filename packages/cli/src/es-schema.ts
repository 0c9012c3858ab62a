#!/usr/bin/env node
import { devCommand } from './commands/dev/index.js'
import { exportCommand } from './commands/export/index.js'
import { formatCommand } from './commands/format/index.js'
import { generateCommand } from './commands/generate/index.js'
import { importCommand } from './commands/import/index.js'
import { initCommand } from './commands/init/index.js'
import { lspCommand } from './commands/lsp.js'
import { planCommand } from './commands/plan/index.js'
import { pruneCommand } from './commands/prune/index.js'
import { pullCommand } from './commands/pull/index.js'
import { pushCommand } from './commands/push/index.js'
import { statusCommand } from './commands/status/index.js'
import { studioCommand } from './commands/studio/index.js'
import { validateCommand } from './commands/validate/index.js'
import { runProgram } from './program/run-program.js'

await runProgram({
  name: 'es-schema',
  description: 'Keeps Elasticsearch indexes in step with a schema.',
  epilogue: 'New here? Run "es-schema init", then "es-schema dev".',
  commands: [
    initCommand(),
    devCommand(),
    generateCommand(),
    validateCommand(),
    formatCommand(),
    planCommand(),
    pushCommand(),
    statusCommand(),
    pruneCommand(),
    pullCommand(),
    importCommand(),
    exportCommand(),
    studioCommand(),
    lspCommand(),
  ],
})
