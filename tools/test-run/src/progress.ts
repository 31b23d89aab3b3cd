import { stripVTControlCharacters } from 'node:util'

// turbo heads each line with its task: `@testlevels/poller:test:unit: text`.
const TASK_LINE = /^(@testlevels\/[\w-]+:[\w:]+):(?: (.*))?$/
// vitest's closing line: `Tests  2 failed | 310 passed (312)`.
const TOTALS = /^\s+Tests {2}(.*?)(?: \(\d+\))?$/

/** Reads turbo's output. It prints a line as each task's tests end, and keeps the rest for a failure. */
export class Progress {
  /** The file that `--summarize` wrote. There is none when turbo refuses to start. */
  summaryFile: string | undefined
  /** What turbo itself has said. */
  readonly turboLines: string[] = []
  readonly #logs = new Map<string, string[]>()
  readonly #print: (line: string) => void

  constructor(print: (line: string) => void) {
    this.#print = print
  }

  read(line: string): void {
    const plain: string = stripVTControlCharacters(line)
    const [, task, text = ''] = TASK_LINE.exec(plain) ?? []
    if (task === undefined) {
      this.turboLines.push(line)
      this.summaryFile = /^\s*Summary: +(.+)$/.exec(plain)?.[1] ?? this.summaryFile
      return
    }

    const log: string[] = this.#logs.get(task) ?? []
    this.#logs.set(task, log)
    log.push(text)
    const [, totals] = TOTALS.exec(text) ?? []
    const cached: string = log[0]?.startsWith('cache hit') ? ' (from the cache)' : ''
    if (totals)
      this.#print(`${task.replace(/:test$/, '').padEnd(44)} ${totals.replaceAll(' | ', ', ')}${cached}`)
  }

  logOf(packageName: string, task: string): string[] {
    return this.#logs.get(`${packageName}:${task}`) ?? []
  }
}
