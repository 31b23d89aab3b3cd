import { ok, strictEqual } from 'node:assert'
import { join } from 'node:path'
import type { FileWriter } from '../core/file-writer.ts'

export interface FileWriterUnderTest {
  writer: FileWriter
  /** An empty folder in which the suite may write. */
  folder: string
}

type Check = (writer: FileWriter, path: string) => Promise<void>

const SHORT = '203.0.113.7'
const LONG = '2001:db8:1:2:3:4:5:6'

const CHECKS: Record<string, Check> = {
  'reads a file that does not exist as undefined': async (writer, path) => {
    strictEqual(await writer.read(path), undefined)
  },
  'reads back exactly what it wrote': async (writer, path) => {
    await writer.write(path, SHORT)
    strictEqual(await writer.read(path), SHORT)
  },
  'tells an empty file from a missing one': async (writer, path) => {
    await writer.write(path, '')
    strictEqual(await writer.read(path), '')
  },
  'leaves nothing of a longer text that it replaces': async (writer, path) => {
    await writer.write(path, LONG)
    await writer.write(path, SHORT)
    strictEqual(await writer.read(path), SHORT)
  },
  'writes into folders that do not exist yet': async (writer, path) => {
    await writer.write(join(path, 'deeper', 'ip'), SHORT)
    strictEqual(await writer.read(join(path, 'deeper', 'ip')), SHORT)
  },
  'removes the one file that it is told to': async (writer, path) => {
    await writer.write(path, SHORT)
    await writer.write(`${path}.pending`, LONG)
    await writer.remove(`${path}.pending`)
    strictEqual(await writer.read(`${path}.pending`), undefined)
    strictEqual(await writer.read(path), SHORT)
  },
  'removes a file that does not exist without complaint': async (writer, path) => {
    await writer.remove(path)
    strictEqual(await writer.read(path), undefined)
  },
  'shows a reader only whole texts while writes overlap': async (writer, path) => {
    await writer.write(path, SHORT)
    const writes = async (text: string): Promise<void> => {
      for (let count = 0; count < 10; count++) await writer.write(path, text)
    }
    const reads = async (): Promise<void> => {
      for (let count = 0; count < 25; count++) {
        const text: string | undefined = await writer.read(path)
        ok(text === SHORT || text === LONG, `read ${JSON.stringify(text)}`)
      }
    }
    await Promise.all([writes(LONG), writes(SHORT), reads(), reads()])
  },
}

/**
 * Registers the tests that every `FileWriter` must pass. `test` is that of any runner.
 *
 * @example
 * fileWriterSuite(test, () => ({ writer: new FakeFileWriter(), folder: '/data' }))
 */
export function fileWriterSuite(
  test: (title: string, body: () => Promise<void>) => unknown,
  create: () => FileWriterUnderTest | Promise<FileWriterUnderTest>,
): void {
  for (const [title, check] of Object.entries(CHECKS)) {
    test(title, async () => {
      const { writer, folder } = await create()
      await check(writer, join(folder, 'ip'))
    })
  }
}
