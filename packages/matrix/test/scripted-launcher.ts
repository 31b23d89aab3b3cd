import type { ChildProcess } from 'node:child_process'
import { EventEmitter } from 'node:events'
import type { Ready, Reply, Request } from '../src/adapters/host-messages.ts'
import type { Launcher, Started } from '../src/adapters/scratch.ts'
import type { TestResult } from '../src/core/suite.ts'

/** A process that does nothing but what the test makes it do. */
export class ScriptedProcess implements Started {
  readonly command: string[]
  readonly cwd: string
  readonly requests: Request[] = []
  printed = ''
  ended = false
  answer: (request: Request) => void = () => {}
  readonly child: ChildProcess = Object.assign(new EventEmitter() as ChildProcess, {
    connected: true,
    send: (request: Request) => {
      this.requests.push(request)
      this.answer(request)
    },
  })

  constructor(command: string[], cwd: string) {
    this.command = command
    this.cwd = cwd
  }

  readonly output = (): string => this.printed
  readonly end = async (): Promise<void> => void (this.ended = true)

  reply(...replies: Reply[]): void {
    for (const reply of replies) this.child.emit('message', reply)
  }

  exit(code: number, printed = ''): void {
    this.printed = printed
    Object.assign(this.child, { connected: false }).emit('exit', code)
  }
}

export type Script = (started: ScriptedProcess) => void

/** Starts no program, and lets the script play each one. */
export function scriptedLauncher(
  script: Script = () => {},
  copy = '/copy',
): Launcher & { started: ScriptedProcess[] } {
  const started: ScriptedProcess[] = []
  function start(command: string[], cwd: string): Started {
    const scripted = new ScriptedProcess(command, cwd)
    started.push(scripted)
    queueMicrotask(() => script(scripted))
    return scripted
  }
  return { copy, started, start }
}

export interface VitestScript extends Partial<Ready> {
  /** Whether it can swap the files that it is asked to. */
  fresh?: boolean
  /** By default, each file has one test, which passes. */
  resultOf?: (path: string) => { tests: TestResult[]; loadError?: string } | 'hangs'
}

/** Plays a process that holds a vitest. */
export const playVitest =
  ({ fresh = true, resultOf, ...found }: VitestScript = {}): Script =>
  (host) => {
    host.answer = (request) => {
      if (request.type === 'close') return host.exit(0)
      if (request.type === 'reload') return host.reply({ type: 'reloaded', fresh })
      for (const [index, { path }] of request.files.entries()) {
        host.reply({ type: 'alive', index })
        const result: ReturnType<NonNullable<typeof resultOf>> = resultOf?.(path) ?? {
          tests: [{ name: 'works', state: 'passed' }],
        }
        if (result === 'hangs') return undefined
        host.reply({ type: 'ended', index, cutShort: false, ...result })
      }
      return host.reply({ type: 'done', errors: [], cutShort: false })
    }
    host.reply({
      type: 'ready',
      files: [],
      support: [],
      hasProjects: false,
      stateful: [],
      timeoutMs: 5000,
      ...found,
    })
  }
