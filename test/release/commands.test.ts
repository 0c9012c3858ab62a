import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { newPrefix } from '../support/client.js'
import { createProject } from '../support/project.js'
import { describeEachRelease, today } from '../support/release.js'

/** Flags that `--help` does not list. */
const HIDDEN = { lsp: ['--stdio', '--clientProcessId', '1'] }

/** Flags that conflict with another, and so are tried by themselves. */
const ALONE = ['--watch']

/** Each flag of a command's help, with a value where it takes one, and once for each of its choices. */
function flagsIn(help) {
  const entries = help.split(/\n(?= {2}-)/).slice(1)
  return entries.flatMap((entry) => {
    const [, flag, takesValue] = /(--[\w-]+)( <)?/.exec(entry)
    if (flag === '--help') return []
    if (!takesValue) return [flag]
    const choices = /choices:(\s+"[^"]*"(?:,\s+"[^"]*")*)/.exec(entry)?.[1]
    return JSON.parse(`[${choices ?? '"1"'}]`).flatMap((value) => [flag, value])
  })
}

/** What a deploy script sees of a first push and a lossy one: exit codes and JSON. */
async function deployWith(build) {
  const prefix = newPrefix()
  const schema = (type) =>
    `datasource db {\n  prefix = "${prefix}"\n}\nmodel Item {\n  id String @id\n  n ${type}\n}\n`
  const project = await createProject({ 'schema.es': schema('Int'), 'bad.es': schema('Itn') })
  const before = build.clientFor(schema('Float'), { prefix })
  await before.item.create({ data: { id: 'a', n: 1.5 }, refresh: true })
  const outcomes = {}
  for (const line of [
    'validate --schema bad.es',
    'plan --exit-code',
    'push --accept-data-loss --model Item',
    'status',
    'prune',
  ]) {
    const { code, stdout } = await build.run(project, [...line.split(' '), '--json'])
    const text = stdout.replaceAll(prefix, '').replaceAll(basename(project.dir), '')
    const json = JSON.parse(text, (key, value) =>
      // Sizes differ from run to run, and sentences may be reworded.
      ['bytes', 'message', 'help', 'reason', 'fix'].includes(key) ? typeof value : value,
    )
    outcomes[line.split(' ')[0]] = { code, json }
  }
  return outcomes
}

describeEachRelease('the commands', (release) => {
  test.each([
    ['es-schema', 'push --accept-data-loss'],
    ['es-client', 'generate --watch'],
  ])('of %s accept every released flag', async (bin, sample) => {
    const project = await createProject()
    const helpOf = async (...args) =>
      (await release.run(project, [...args, '--help'], { bin })).stdout
    const commands = (await helpOf()).split('Commands:')[1].match(/(?<=^ {2})(?!help)[a-z]+/gm)
    const tried = []
    for (const command of commands) {
      const flags = [...flagsIn(await helpOf(command)), ...(HIDDEN[command] ?? [])]
      const alone = flags.filter((flag) => ALONE.includes(flag)).map((flag) => [flag])
      for (const args of [flags.filter((flag) => !ALONE.includes(flag)), ...alone]) {
        // The parser names the first flag that it does not know, and the command does not run.
        const { stderr } = await today.run(project, [command, ...args, '--the-end'], { bin })
        expect.soft(stderr, command).toContain("unknown option '--the-end'")
      }
      tried.push(...flags.map((flag) => `${command} ${flag}`))
    }
    expect(tried).toContain(sample)
    expect((await today.run(project, ['-v'], { bin })).stdout).toMatch(/^\d+\.\d+\.\d+/)
  })

  test('give scripts the same exit codes and JSON', async () => {
    const [before, now] = await Promise.all([deployWith(release), deployWith(today)])
    expect(before).toMatchObject({
      validate: { code: 1, json: { diagnostics: [{ code: 'unknown-type', line: 6 }] } },
      plan: { code: 2, json: { models: [{ changes: [{ class: 'lossy', sampleIds: ['a'] }] }] } },
      push: { code: 0 },
      status: { code: 0, json: { models: [{ rows: 1, kept: [{ index: 'item_v1' }] }] } },
      prune: { code: 0, json: { dropped: ['item_v1'] } },
    })
    // A new key breaks no script.
    expect(now).toMatchObject(before)
  })

  test("find the release's example and test schemas valid", async () => {
    const project = await createProject()
    const files = readdirSync(release.root, { recursive: true }).filter((f) => f.endsWith('.es'))
    expect(files).toContain(join('test', 'types', 'schema.es'))
    for (const file of files) {
      const args = ['validate', '--schema', join(release.root, file)]
      const { code, stderr } = await today.run(project, args)
      expect.soft(code, `${file}\n${stderr}`).toBe(0)
    }
  })
})
