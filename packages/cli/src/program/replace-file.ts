import { access, chmod, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'

/** Replaces a user's file in one step, so that a full disk or Ctrl-C cannot leave half of it. */
export async function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  // A link stays a link, and a read-only file is refused although its folder would allow a rename.
  const target = await realpath(path)
  await access(target, constants.W_OK)
  const { mode } = await stat(target)
  const temporary = `${target}.${process.pid}.tmp`
  try {
    await writeFile(temporary, content, { mode })
    await chmod(temporary, mode)
    await rename(temporary, target)
  } finally {
    await rm(temporary, { force: true })
  }
}
