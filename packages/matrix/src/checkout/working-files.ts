import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { type Edits, NO_EDITS } from '../runner/suite.ts'
import { isReallyInside } from './real-paths.ts'

/** The files of the scratch copy, which hold one set of edits at a time. Nothing outside the copy is written. */
export class WorkingFiles {
  readonly #root: string
  readonly #originals = new Map<string, Buffer | undefined>()
  readonly #modes = new Map<string, number | undefined>()
  #edits: Edits = NO_EDITS

  constructor(root: string) {
    this.#root = root
  }

  read(file: string): Buffer | undefined {
    const path: string = join(this.#root, file)
    return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined
  }

  write(file: string, content: Buffer | undefined): void {
    const path: string = join(this.#root, file)
    if (!isReallyInside(this.#root, dirname(path))) {
      throw new UsageError(
        `${file} is behind a link that leads out of the repository, so an edit would change the original. Leave it out with --exclude, or put a copy in place of the link.`,
      )
    }
    if (!this.#modes.has(file)) this.#modes.set(file, lstatSync(path, { throwIfNoEntry: false })?.mode)
    // The file is removed first, since it may be read-only, or a link to a file outside the copy.
    rmSync(path, { force: true, recursive: true })
    if (!content) return
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content, { mode: this.#modes.get(file) ?? 0o755 })
  }

  /** Reverts the previous edits and applies these. Returns the files that now differ. */
  switchTo(edits: Edits): { file: string; addedOrRemoved: boolean }[] {
    const touched = new Set<string>([...this.#edits.keys(), ...edits.keys()])
    this.#edits = edits
    return [...touched].flatMap((file) => {
      const present: Buffer | undefined = this.read(file)
      if (!this.#originals.has(file)) this.#originals.set(file, present)
      const wanted: Buffer | undefined = (edits.has(file) ? edits : this.#originals).get(file)
      if (wanted === present || (wanted && present?.equals(wanted))) return []
      this.write(file, wanted)
      return { file, addedOrRemoved: !wanted || !present }
    })
  }
}
