import { readdir } from 'node:fs/promises'
import { resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const FILE_NAME = /^0*[1-9]\d*\.do(\.[\w-]+)?\.sql$/

/**
 * The glob that gives Postgrator the migrations in a folder. Left to itself, it passes over a misnamed file
 * in silence, and finds nothing under a path such as `apps [old]/`.
 */
export async function migrationPattern(folder: string | URL): Promise<string> {
  const path: string = folder instanceof URL ? fileURLToPath(folder) : resolve(folder)
  const files: string[] = (await readdir(path)).filter((name) => /^[^.].*\.sql$/.test(name))
  const misnamed: string | undefined = files.find((name) => !FILE_NAME.test(name))
  if (misnamed) throw new Error(`migration ${misnamed} must be named like 001.do.create-users.sql`)
  if (files.length === 0) throw new Error(`there are no migrations in ${path}`)

  const parts: string[] = resolve(path).split(sep)
  return [...parts.map((part) => part.replace(/[\\*?[\]{}()]/g, '\\$&')), '*.sql'].join('/')
}
