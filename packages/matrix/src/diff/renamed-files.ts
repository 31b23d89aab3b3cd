import { extname } from 'node:path'
import { isText, type FileVersions } from './changed-file.ts'

const linesOf = (bytes: Buffer | undefined): Set<string> =>
  new Set(isText(bytes) ? bytes.toString().match(/\S.*/g) : [])

function similarity(a: Set<string>, b: Set<string>): number {
  return [...a].filter((line) => b.has(line)).length / Math.max(a.size, b.size, 1)
}

/**
 * Gives a new file the old content of the deleted one that it most resembles, so that a fix made during a move is a
 * part of its own. git cannot do this for files that it does not track yet.
 */
export function followRenames(files: FileVersions[]): FileVersions[] {
  const deleted = new Map<FileVersions, Set<string>>(
    files.filter(({ after }) => !after).map((versions) => [versions, linesOf(versions.before)]),
  )
  return files.map((versions) => {
    if (versions.before) return versions
    const lines: Set<string> = linesOf(versions.after)
    const [best] = [...deleted]
      .map(([origin, old]) => ({ origin, score: similarity(lines, old) }))
      .filter(({ origin, score }) => score >= 0.5 && extname(origin.file) === extname(versions.file))
      .toSorted((a, b) => b.score - a.score)
    return best ? { ...versions, before: best.origin.before } : versions
  })
}
