import { mkdir, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import ts from 'typescript'
import { createProject, ROOT } from './project.js'

const COMPILERS = {
  5: 'test/node_modules/typescript-5/bin/tsc',
  6: 'node_modules/typescript/bin/tsc',
  7: 'test/node_modules/typescript-7/bin/tsc',
}

/** A project in which `es-schema` is the built package, with the declarations that users get. */
export async function createTypedProject(files, root = ROOT) {
  const project = await createProject(files)
  await mkdir(join(project.dir, 'node_modules'))
  await symlink(root, join(project.dir, 'node_modules/es-schema'), 'junction')
  return project
}

/** What `tsc` of that major version prints, which is nothing if all is well. */
export async function compile(project, version, args = []) {
  const command = [process.execPath, join(ROOT, COMPILERS[version]), '--pretty', 'false', ...args]
  const { code, stdout, stderr } = await project.exec(command)
  return stdout + stderr || (code === 0 ? '' : `tsc exited with ${code}`)
}

/** What an editor asks about these files of a project. */
export function languageService(project, names) {
  return ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getScriptFileNames: () => names.map((name) => join(project.dir, name)),
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.Preserve,
      lib: ['lib.es2022.d.ts'],
      types: [],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
}
