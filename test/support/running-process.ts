import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { EventEmitter, once } from 'node:events'

export interface Finished {
  code: number | null
  stdout: string
  stderr: string
}

/** A child process whose output a test can read and wait for. */
export class RunningProcess {
  readonly child: ChildProcessWithoutNullStreams
  readonly exited: Promise<Finished>
  stdout = ''
  stderr = ''
  #unread = ''
  #closed = false
  readonly #changes = new EventEmitter()

  constructor([command, ...args]: string[], options: { cwd: string; env: NodeJS.ProcessEnv }) {
    this.child = spawn(command, args, options)
    // A command may finish without reading its input.
    this.child.stdin.on('error', () => {})
    for (const name of ['stdout', 'stderr'] as const) {
      this.child[name].setEncoding('utf8').on('data', (text) => {
        this[name] += text
        this.#unread += text
        this.#changes.emit('change')
      })
    }
    this.exited = once(this.child, 'close').then(([code]) => {
      this.#closed = true
      this.#changes.emit('change')
      return { code, stdout: this.stdout, stderr: this.stderr }
    })
  }

  /** Waits for a match in what either stream has printed since the last match. */
  async waitFor(pattern: RegExp): Promise<RegExpExecArray> {
    for (;;) {
      const match = pattern.exec(this.#unread)
      if (match) {
        this.#unread = this.#unread.slice(match.index + match[0].length)
        return match
      }
      if (this.#closed) {
        throw new Error(`Exited without printing ${pattern}:\n${this.stdout}${this.stderr}`)
      }
      await once(this.#changes, 'change')
    }
  }

  stop(signal: NodeJS.Signals = 'SIGINT'): Promise<Finished> {
    this.child.kill(signal)
    return this.exited
  }
}
