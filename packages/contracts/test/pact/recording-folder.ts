import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, afterEach, expect, type RunnerTestFile } from 'vitest'
import { committed, pactFile, UPDATE_COMMAND } from './committed-pacts.ts'

/**
 * A new folder for Pact to write to. Pact merges into a file that exists, where an interaction would outlive its
 * test. Once all of the file's tests have passed, what they wrote must equal the committed pact.
 */
export function recordingFolder(name: string): string {
  const folder: string = mkdtempSync(join(tmpdir(), 'pact-'))
  let testFile: RunnerTestFile | undefined
  afterEach(({ task }) => void (testFile = task.file))

  afterAll(() => {
    try {
      // After a failure, or with a filter on titles, the pact is not whole.
      if (!testFile?.tasks.every(({ result }) => result?.state === 'pass')) return
      const { metadata, ...pact } = JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'))
      // The rest of the metadata is Pact's own version, and an upgrade is no change of contract.
      const written = { ...pact, metadata: { pactSpecification: metadata.pactSpecification } }
      expect(
        written,
        `The consumer now writes (+) another pact than is committed (-). If that is meant, run: ${UPDATE_COMMAND}`,
      ).toEqual(committed(pactFile(name), written))
    } finally {
      rmSync(folder, { recursive: true, force: true })
    }
  })
  return folder
}
