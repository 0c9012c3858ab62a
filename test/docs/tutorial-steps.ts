import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { ROOT } from '../support/project.js'
import { FENCE } from './pages.js'

/** Hands out the tutorial's blocks of code in order, so that a test can pass over none. */
export class TutorialSteps {
  #blocks

  /** `replacements` are for what differs on each machine: a path and a port. */
  constructor(replacements) {
    let page = readFileSync(join(ROOT, 'docs/tutorial.md'), 'utf8')
    for (const [from, to] of Object.entries(replacements)) page = page.replaceAll(from, to)
    this.link = /Open <(.*?)>/.exec(page)[1]
    this.#blocks = [...page.matchAll(FENCE)].map(({ 2: language, 3: code, index }) => ({
      language,
      code,
      // A file is named by the last words in backticks before its block.
      file: /`([^`]+)`[^`]*$/.exec(page.slice(0, index))?.[1],
    }))
  }

  get left() {
    return this.#blocks.length
  }

  commands() {
    const lines = this.#next('sh').code.trim().split('\n')
    return lines.map((line) => line.split(' '))
  }

  /** What the reader is told to expect, in which `…` stands for any text. */
  output() {
    const parts = this.#next('text')
      .code.trim()
      .split(/\s*…\s*/)
    return new RegExp(parts.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('[^]*?'))
  }

  save(project, language) {
    const { file, code } = this.#next(language)
    return project.write({ [file]: code })
  }

  async edit(project) {
    const { file, code } = this.#next('diff')
    const [removed, added] = [/^-(.*\n)/gm, /^\+(.*\n)/gm].map((sign) =>
      [...code.matchAll(sign)].map(([, line]) => line).join(''),
    )
    const text = await project.read(file)
    expect(text).toContain(removed)
    await project.write({ [file]: text.replace(removed, added) })
  }

  #next(language) {
    const block = this.#blocks.shift()
    expect(block?.language).toBe(language)
    return block
  }
}
