import { chmod } from 'node:fs/promises'
import { join } from 'node:path'
import { createProject } from '../support/project.js'

/** Installs JDKs side by side that only tell their version, and gives the first one's `bin`. */
export async function javaBin(versions: number[]) {
  const project = await createProject()
  for (const version of versions) {
    const java = `jdk-${version}/bin/java`
    await project.write({ [java]: `#!/bin/sh\necho 'openjdk version "${version}.0.1"' >&2\n` })
    await chmod(join(project.dir, java), 0o755)
  }
  return join(project.dir, `jdk-${versions[0]}/bin`)
}
