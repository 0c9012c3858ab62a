const NO_MIGRATIONS = 'There are no migration files: each index remembers its definition.'

/** Commands that people know from Prisma, and what to run instead. A longer key is tried first. */
const PRISMA_HINTS = new Map(
  Object.entries({
    'db push': 'Run "es-schema push".',
    'db pull': 'Run "es-schema pull".',
    'db seed': 'Load rows with "es-schema import MODEL FILE", or with a script of your own.',
    'db execute': 'Send your own requests with officialClient(es), from "es-schema/official".',
    db: 'Run "es-schema push" or "es-schema pull".',
    'migrate dev': `${NO_MIGRATIONS} Run "es-schema dev" for a local server, or "es-schema push".`,
    'migrate deploy': `${NO_MIGRATIONS} Run "es-schema push".`,
    'migrate reset': 'Run "es-schema push --force-reset", which deletes all rows.',
    'migrate status': 'Run "es-schema status".',
    'migrate diff': 'Run "es-schema plan".',
    'migrate resolve': `${NO_MIGRATIONS} "es-schema push" cleans up after a change that failed.`,
    migrate: `${NO_MIGRATIONS} Run "es-schema plan", then "es-schema push".`,
    introspect: 'Run "es-schema pull".',
    debug: 'Run "es-schema status".',
    version: 'Run "es-schema --version".',
  }),
)

/** What to run in place of a command that the program lacks, if we know what was meant. */
export function hintFor(words: readonly string[]): { command: string; hint: string } | undefined {
  for (const command of [words.slice(0, 2).join(' '), words[0] ?? '']) {
    const hint = PRISMA_HINTS.get(command.replace(':', ' '))
    if (hint) return { command, hint }
  }
  return undefined
}
