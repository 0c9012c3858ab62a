import type { Command } from 'commander'
import { devCommand } from './dev/index.js'
import { exportCommand } from './export/index.js'
import { feedCommand } from './feed/index.js'
import { formatCommand } from './format/index.js'
import { generateCommand } from './generate/index.js'
import { importCommand } from './import/index.js'
import { initCommand } from './init/index.js'
import { lspCommand } from './lsp.js'
import { planCommand } from './plan/index.js'
import { pruneCommand } from './prune/index.js'
import { pullCommand } from './pull/index.js'
import { pushCommand } from './push/index.js'
import { statusCommand } from './status/index.js'
import { studioCommand } from './studio/index.js'
import { validateCommand } from './validate/index.js'

export function allCommands(): Command[] {
  return [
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
    feedCommand(),
    studioCommand(),
    lspCommand(),
  ]
}
