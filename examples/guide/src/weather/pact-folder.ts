import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect } from 'vitest'

const COMMITTED: string = join(import.meta.dirname, '../../pacts')

const interactions = (folder: string): unknown[] =>
  JSON.parse(readFileSync(join(folder, 'app-weather.json'), 'utf8')).interactions

/**
 * A folder for Pact to write to, since the provider's test is reading the committed pact meanwhile.
 * The file fails if it records an interaction that the committed pact lacks.
 */
export function pactFolder(): string {
  const folder: string = mkdtempSync(join(tmpdir(), 'pact-'))
  afterAll(() => {
    expect(
      interactions(COMMITTED),
      `The pact has changed. If you meant that, copy it from ${folder} to ${COMMITTED}`,
    ).toEqual(expect.arrayContaining(interactions(folder)))
    rmSync(folder, { recursive: true })
  })
  return folder
}
