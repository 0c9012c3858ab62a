import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const NAME = /^es-schema-dev-(\d+)-\w{6}$/

/** A folder for a server's data, which is deleted when this process exits. */
export function temporaryFolder(): string {
  removeAbandoned()
  const folder = mkdtempSync(join(tmpdir(), `es-schema-dev-${process.pid}-`))
  // Under root, the server runs as another user.
  chmodSync(folder, 0o755)
  process.once('exit', () => remove(folder))
  return folder
}

/** Those of runs that were killed. */
function removeAbandoned(): void {
  for (const name of readdirSync(tmpdir())) {
    const pid = NAME.exec(name)?.[1]
    if (pid !== undefined && hasEnded(Number(pid))) remove(join(tmpdir(), name))
  }
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0)
    return false
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'ESRCH'
  }
}

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  } catch {
    // It is another user's, or a server that is being killed still writes. A later run tries again.
  }
}
