import { isUtf8 } from 'node:buffer'
import { type Hunk, hunksOf, undo } from './hunks.ts'
import { summarizeVerbatim, type ModuleSummary, summarize } from './module-summary.ts'
import { splitLines } from './syntax.ts'

/** A file at the merge base and today. A version is `undefined` where the file does not exist. */
export interface FileVersions {
  file: string
  before: Buffer | undefined
  after: Buffer | undefined
}

const MAX_SPLIT_BYTES = 1e6

export const isText = (bytes: Buffer | undefined): bytes is Buffer =>
  bytes !== undefined && bytes.length <= MAX_SPLIT_BYTES && isUtf8(bytes) && !bytes.includes(0)

const linesOf = (bytes: Buffer | undefined): string[] => (isText(bytes) ? splitLines(bytes.toString()) : [])

/** A changed file, and what it is with any of its hunks undone. A new, deleted or binary one has one hunk. */
export class ChangedFile {
  readonly file: string
  readonly before: Buffer | undefined
  readonly after: Buffer | undefined
  readonly hunks: Hunk[]
  readonly #isOneHunk: boolean
  readonly #parses: boolean
  readonly #summaries = new Map<string, ModuleSummary | undefined>()

  constructor({ file, before, after }: FileVersions) {
    this.file = file
    this.before = before
    this.after = after
    this.#isOneHunk = !isText(before) || !isText(after)
    this.#parses = [before, after].every(
      (bytes) => !bytes || (isText(bytes) && summarize(file, bytes.toString())),
    )
    this.hunks = this.#isOneHunk
      ? [{ file, start: 0, removed: linesOf(before), added: linesOf(after), declares: !before || !after }]
      : hunksOf(file, String(before), String(after))
  }

  /** The content of the file with these hunks undone. */
  without(hunks: ReadonlySet<Hunk>): Buffer | undefined {
    const undone: Hunk[] = this.hunks.filter((hunk) => hunks.has(hunk))
    if (undone.length === 0) return this.after
    return this.#isOneHunk ? this.before : Buffer.from(undo(String(this.after), undone))
  }

  /** Returns `undefined` if what is left is not valid. A file that does not exist counts as an empty script. */
  summaryWithout(hunks: ReadonlySet<Hunk>): ModuleSummary | undefined {
    const key: string = this.hunks.flatMap((hunk, index) => (hunks.has(hunk) ? index : [])).join()
    if (!this.#summaries.has(key)) this.#summaries.set(key, this.#summarize(this.without(hunks)))
    return this.#summaries.get(key)
  }

  /** Whether anything but comments, layout and types differs without the hunks. */
  differsWithout(hunks: ReadonlySet<Hunk>): boolean {
    return this.summaryWithout(hunks)?.fingerprint !== this.summaryWithout(new Set())?.fingerprint
  }

  #summarize(bytes: Buffer | undefined): ModuleSummary | undefined {
    if (!bytes) return summarize('missing.js', '')
    return this.#parses ? summarize(this.file, bytes.toString()) : summarizeVerbatim(bytes.toString('latin1'))
  }
}
