import { resolve } from 'node:path'
import { glob } from 'tinyglobby'
import type { ResolvedConfig } from 'vitest/node'
import type { Selection } from './selection.ts'

/** What a resolved vitest config takes for test files. */
export function selectionOf({ root, dir, include, exclude }: ResolvedConfig): Selection {
  return { folder: dir ? resolve(dir) : root, include, exclude }
}

/** Searches with the library and the settings that vitest uses, so that both find the same files. */
export function findFiles({ folder, include, exclude }: Selection): Promise<string[]> {
  return glob(include, { cwd: folder, ignore: exclude, absolute: true, dot: true, expandDirectories: false })
}
