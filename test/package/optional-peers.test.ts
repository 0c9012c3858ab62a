import { cp, mkdir, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { schemaOf } from '../support/client.js'
import { createProject, ROOT } from '../support/project.js'

const schema = JSON.stringify(schemaOf('model Note {\n id String @id\n}'))
const PROGRAM = `import { EsClientBase } from './dist/runtime.js'
const open = (options) => new EsClientBase({ format: 1, schema: ${schema} }, options)
const awsCredentials = { accessKeyId: 'a', secretAccessKey: 'b' }
const plain = open({})
plain.$health()
  .then(({ nodes }) => console.log(nodes))
  .then(() => open({ awsRegion: 'eu-west-1', awsCredentials }).$health())
  .catch(({ code, message }) => console.log(code, message))
  .finally(() => plain.$disconnect())`

test("without Amazon's packages a program runs and bundles, and signing names them", async () => {
  const { dependencies } = await import(join(ROOT, 'package.json'))
  const project = await createProject({ 'package.json': '{"type":"module"}', 'main.js': PROGRAM })
  await cp(join(ROOT, 'dist'), join(project.dir, 'dist'), { recursive: true })
  await mkdir(join(project.dir, 'node_modules/@elastic'), { recursive: true })
  for (const name of Object.keys(dependencies))
    await symlink(join(ROOT, 'node_modules', name), join(project.dir, 'node_modules', name))
  const flags = ['--bundle', '--platform=node', '--outfile=bundle.cjs', '--external:@elastic/*']
  const esbuild = join(ROOT, 'node_modules/esbuild/bin/esbuild')
  expect(await project.exec([esbuild, 'main.js', ...flags])).toMatchObject({ code: 0 })

  // The test runner's NODE_PATH would lead to this repository's packages.
  const env = { NODE_PATH: undefined, AWS_EC2_METADATA_DISABLED: 'true' }
  for (const file of ['main.js', 'bundle.cjs']) {
    const { stdout } = await project.exec([process.execPath, file], { env })
    expect(stdout).toMatch(/^1\nUNSUPPORTED .*npm install @smithy\/signature-v4 @aws-sdk/)
  }
})
