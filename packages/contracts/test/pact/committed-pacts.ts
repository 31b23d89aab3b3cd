import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

export const PACTS: string = join(import.meta.dirname, '../../pacts')

/** Where a pact is committed. Its name is `<consumer>-<provider>`. */
export const pactFile = (name: string): string => join(PACTS, `${name}.json`)

export const UPDATE_COMMAND = 'pnpm --filter @testlevels/contracts pacts:update'

/** The JSON in a committed file. Under `pacts:update`, `current` is written to it first. */
export function committed(file: string, current: unknown): unknown {
  if (process.env.UPDATE_PACTS) writeFileSync(file, `${JSON.stringify(current, null, 2)}\n`)
  return JSON.parse(readFileSync(file, 'utf8'))
}
