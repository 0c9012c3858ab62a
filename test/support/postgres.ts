import pg from 'pg'
import { startPostgres } from '../../scripts/local-postgres.js'
import { atFileEnd } from './clean-ups.js'
import { quickFolder } from './lean-server.js'

let starting
let databases = 0

/** The Postgres of this test file. ES_SCHEMA_TEST_POSTGRES names the `bin` folder of another version. */
export function postgresServer() {
  return (starting ??= start())
}

async function start() {
  const server = await startPostgres({
    parent: await quickFolder(),
    programs: process.env.ES_SCHEMA_TEST_POSTGRES,
    settings: { fsync: 'off', shared_buffers: '32MB', max_prepared_transactions: 4 },
  })
  atFileEnd(() => {
    starting = undefined
    return server.remove()
  })
  return server
}

/** A new database in which `setUp` has run. `sql` runs statements there, and gives the last one's rows. */
export async function createDatabase(setUp = '', options = '') {
  const server = await postgresServer()
  const name = `test_${++databases}`
  const admin = await connect(server.url)
  await admin.query(`CREATE DATABASE ${name} ${options}`).finally(() => admin.end())
  const url = server.url.replace(/postgres$/, name)
  const pool = new pg.Pool({ connectionString: url, max: 2, idleTimeoutMillis: 500 })
  pool.on('error', () => {})
  const sql = async (text, values) => [await pool.query(text, values)].flat().at(-1).rows
  await sql(setUp)
  return {
    url,
    sql,
    /** A session of its own, as for a transaction that stays open. */
    connect: (address = url) => connect(address),
    /** Makes a user with these grants, in which `ROLE` stands for its name, and gives its address. */
    async urlOfUser(grants) {
      const role = `user_${++databases}`
      await sql(`CREATE ROLE ${role} LOGIN PASSWORD 'secret'; ${grants.replaceAll('ROLE', role)}`)
      return url.replace(/\/\/[^@]*@/, `//${role}:secret@`)
    },
  }
}

async function connect(url) {
  const client = new pg.Client(url)
  client.on('error', () => {})
  await client.connect()
  return client
}
