import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Bug } from '@testlevels/matrix'
import { readPatch } from './tool.ts'

const FOLDER: string = join(import.meta.dirname, '../../bugs/map')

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
