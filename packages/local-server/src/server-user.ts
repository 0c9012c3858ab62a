import { spawnSync } from 'node:child_process'
import { chmod, lchown, lstat, mkdir, readdir } from 'node:fs/promises'
import { dirname, join } from 'node:path'

const NOBODY = 65_534

/** The servers refuse to run as root, so root starts them as `nobody`. These are spawn options. */
export const serverUser = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined

export function serverCanEnter(folder: string): boolean {
  if (!serverUser) return true
  return spawnSync('/bin/sh', ['-c', 'test -x "$0"', folder], serverUser).status === 0
}

/** Creates a folder that the server can enter whatever the umask. Existing ones stay as they are. */
export async function makeFolderForServer(folder: string): Promise<void> {
  const first = await mkdir(folder, { recursive: true })
  if (!serverUser || first === undefined) return
  for (let made = folder; made.length >= first.length; made = dirname(made)) {
    await chmod(made, 0o755)
  }
}

/** Lets the server read everything in a folder. */
export async function makeReadableByServer(folder: string): Promise<void> {
  if (!serverUser) return
  for (const path of await treeOf(folder)) {
    const stats = await lstat(path)
    if (!stats.isSymbolicLink()) await chmod(path, stats.mode & 0o100 ? 0o755 : 0o644)
  }
}

/** Lets the server write in a folder. One that it already owns is left alone. */
export async function chownToServer(folder: string): Promise<void> {
  if (!serverUser || (await lstat(folder)).uid === NOBODY) return
  for (const path of (await treeOf(folder)).reverse()) await lchown(path, NOBODY, NOBODY)
}

/** A path and all below it, parents first, without following links. */
async function treeOf(path: string): Promise<string[]> {
  if (!(await lstat(path)).isDirectory()) return [path]
  const below = await Promise.all((await readdir(path)).map((name) => treeOf(join(path, name))))
  return [path, ...below.flat()]
}
