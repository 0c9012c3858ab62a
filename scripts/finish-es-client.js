import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

export const ES_CLIENT_DIST = 'packages/es-client/dist'

/** Bundled into es-client. Installed, luxon alone would take more room than the whole runtime. */
export const BUNDLED = ['fastest-levenshtein', 'luxon', 'nanoid', 'ulid', 'uuidv7']

const isShared = (name) => /^type-names\.|^(?!(prettier|feed)\.).*\.d\.c?ts$/.test(name)

/** Gives es-client the declarations of es-schema, and the licences of what it bundles. */
export function finishEsClient() {
  for (const name of readdirSync('dist').filter(isShared))
    copyFileSync(join('dist', name), join(ES_CLIENT_DIST, name))
  const notices = BUNDLED.map((name) => {
    const folder = join('node_modules', name)
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
    return `${name}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`
  })
  writeFileSync(join(ES_CLIENT_DIST, 'NOTICE'), notices.join('\n---\n\n'))
}
