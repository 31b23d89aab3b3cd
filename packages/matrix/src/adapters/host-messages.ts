import type { TestResult } from '../core/suite.ts'

export interface HostFile {
  path: string
  level: string
}

export interface Ready {
  type: 'ready'
  files: HostFile[]
  /** Set-up files, which belong to the tests although they hold none. */
  support: string[]
  hasProjects: boolean
  /** The levels that leave something in vitest once they have run: a global set-up's work, or a used worker. */
  stateful: string[]
  /** The longest time that the config allows a test or a hook. */
  timeoutMs: number
}

/** What test-matrix asks of the process that holds vitest. */
export type Request =
  | {
      type: 'run'
      files: (HostFile & { excused: string[] })[]
      stopEarly: boolean
      only?: string[] | undefined
    }
  | { type: 'reload'; paths: string[] }
  | { type: 'close' }

/** `index` is a file's place in the request to run. */
export type Reply =
  | Ready
  | { type: 'alive'; index: number }
  | { type: 'ended'; index: number; tests: TestResult[]; loadError?: string | undefined; cutShort: boolean }
  | { type: 'done'; errors: { path?: string | undefined; message: string }[]; cutShort: boolean }
  | { type: 'reloaded'; fresh: boolean }
  | { type: 'failed'; message: string }
