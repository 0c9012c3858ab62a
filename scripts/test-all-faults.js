// npm run test:faults [-- VITEST OPTIONS]
// Runs every fault at every request of a rebuild, where `npm test` runs a sample, and restarts a
// real server under the write block and under the feed.
// ES_SCHEMA_FAULT_SEED picks other writes.
import { spawnSync } from 'node:child_process'

const files = [
  'test/sync/every-request.test.ts',
  'test/sync/server-restart.test.ts',
  'test/feed/random.test.ts',
]
const { status } = spawnSync(
  process.execPath,
  ['node_modules/vitest/vitest.mjs', 'run', ...files, ...process.argv.slice(2)],
  { stdio: 'inherit', env: { ...process.env, ES_SCHEMA_FAULTS: 'all' } },
)
process.exitCode = status ?? 1
