import { stripVTControlCharacters } from 'node:util'
import { decodeText, UsageError } from '@testlevels/runtime'

export interface Bug {
  id: string
  /** The sentence that stands above the diff, if there is one. */
  description: string
  diff: string
}

/** Reads a patch file: an optional sentence, then the output of `git diff`, however it was saved. */
export function parseBug(id: string, bytes: Uint8Array): Bug {
  // A CR may be the editor's doing. Where it is the patched file's own, `git apply` can overlook it.
  const text: string = stripVTControlCharacters(decodeText(bytes)).replace(/\r\n?/g, '\n')
  const start: number = text.search(/^(diff --git |--- \S)/m)
  if (start < 0) throw new UsageError(`${id} holds no diff. Make one with: git diff > my.diff`)
  return {
    id,
    description: text.slice(0, start).replace(/\s+/g, ' ').trim(),
    diff: text.slice(start).replace(/(?<!\n)$/, '\n'),
  }
}
