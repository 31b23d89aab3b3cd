import { isUtf8 } from 'node:buffer'
import { type Hunk, hunksOf, undo } from './hunks.ts'
import { literalMeaning, type Meaning, meaningOf } from './meaning.ts'
import { splitLines } from './syntax.ts'

/** A file at the merge base and today. A version is `undefined` where the file does not exist. */
export interface Versions {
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
  readonly #whole: boolean
  readonly #understood: boolean
  readonly #meanings = new Map<string, Meaning | undefined>()

  constructor({ file, before, after }: Versions) {
    this.file = file
    this.before = before
    this.after = after
    this.#whole = !isText(before) || !isText(after)
    this.#understood = [before, after].every(
      (bytes) => !bytes || (isText(bytes) && meaningOf(file, bytes.toString())),
    )
    this.hunks = this.#whole
      ? [{ file, start: 0, removed: linesOf(before), added: linesOf(after), declares: !before || !after }]
      : hunksOf(file, String(before), String(after))
  }

  without(hunks: ReadonlySet<Hunk>): Buffer | undefined {
    const undone: Hunk[] = this.hunks.filter((hunk) => hunks.has(hunk))
    if (undone.length === 0) return this.after
    return this.#whole ? this.before : Buffer.from(undo(String(this.after), undone))
  }

  /** `undefined` if what is left is not valid. A file that does not exist means the same as an empty script. */
  meaningWithout(hunks: ReadonlySet<Hunk>): Meaning | undefined {
    const key: string = this.hunks.flatMap((hunk, index) => (hunks.has(hunk) ? index : [])).join()
    if (!this.#meanings.has(key)) this.#meanings.set(key, this.#meaningOf(this.without(hunks)))
    return this.#meanings.get(key)
  }

  /** Whether anything but comments, layout and types differs without the hunks. */
  differsWithout(hunks: ReadonlySet<Hunk>): boolean {
    return this.meaningWithout(hunks)?.fingerprint !== this.meaningWithout(new Set())?.fingerprint
  }

  #meaningOf(bytes: Buffer | undefined): Meaning | undefined {
    if (!bytes) return meaningOf('missing.js', '')
    return this.#understood
      ? meaningOf(this.file, bytes.toString())
      : literalMeaning(bytes.toString('latin1'))
  }
}
