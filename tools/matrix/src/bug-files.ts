import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { type Bug, parseBug } from './bug.ts'

const FOLDER: string = join(import.meta.dirname, '../bugs')
const MAX_PATCH_MB = 10

export function readPatch(file: string, id: string = basename(file)): Bug {
  const stats: Stats | undefined = statSync(file, { throwIfNoEntry: false })
  if (!stats || stats.isDirectory()) throw new Error(`There is no patch file at ${file}`)
  if (stats.size > MAX_PATCH_MB * 1e6) throw new Error(`${file} is over the limit of ${MAX_PATCH_MB} MB`)
  return parseBug(id, readFileSync(file))
}

/** The bugs that come with the repository: those named, or all of them. */
export function seededBugs(ids: string[] = []): Bug[] {
  const known: string[] = readdirSync(FOLDER)
    .filter((name) => name.endsWith('.patch'))
    .map((name) => basename(name, '.patch'))
    .toSorted()
  const unknown: string | undefined = ids.find((id) => !known.includes(id))
  if (unknown !== undefined) throw new Error(`No bug is called "${unknown}". See: pnpm matrix --list`)
  return [...new Set(ids.length > 0 ? ids : known)].map((id) => readPatch(join(FOLDER, `${id}.patch`), id))
}
