import { describe, expect, test } from 'vitest'
import type { FileWriter, IPGetter } from '../index.ts'
import { FakeFileWriter, FakeIPGetter, fileWriterSuite, ipGetterSuite } from '../testing.ts'

// A suite that passes everything would prove nothing. So each is shown an implementation with one fault.

async function failures(register: (test: (title: string, body: () => Promise<void>) => unknown) => void) {
  const results: Promise<string[]>[] = []
  register((title, body) =>
    results.push(
      body().then(
        () => [],
        () => [title],
      ),
    ),
  )
  return (await Promise.all(results)).flat()
}

describe('ipGetterSuite', () => {
  test.each<[string, (fake: IPGetter, memory: { last?: Promise<string> }) => IPGetter['getIP'], string]>([
    [
      'leaves the newline in',
      (fake) => async (signal) => `${await fake.getIP(signal)}\n`,
      'the address alone',
    ],
    [
      'caches the address',
      (fake, memory) => (signal) => (memory.last ??= fake.getIP(signal)),
      'after a change',
    ],
    ['caches a failure', (fake, memory) => (signal) => (memory.last ??= fake.getIP(signal)), 'works again'],
    ['hides a failure', (fake) => (signal) => fake.getIP(signal).catch(() => ''), 'its source is down'],
    ['ignores its signal', (fake) => () => fake.getIP(), 'has aborted already'],
    [
      'looks at its signal only at the start',
      (fake) => async (signal) => (signal?.throwIfAborted(), fake.getIP()),
      'aborts before the answer',
    ],
  ])('fails a getter that %s', async (_, fault, title) => {
    const create = () => {
      const fake = new FakeIPGetter()
      const answer = (answer: string | Error) => void (fake.answer = answer)
      return { getter: { getIP: fault(fake, {}) }, answer, fail: () => answer(new Error('offline')) }
    }

    expect(await failures((test) => ipGetterSuite(test, create))).toContainEqual(
      expect.stringContaining(title),
    )
  })
})

describe('fileWriterSuite', () => {
  test.each<[string, (fake: FileWriter) => Partial<FileWriter>, string]>([
    [
      'reads a missing file as empty',
      (fake) => ({ read: async (path) => (await fake.read(path)) ?? '' }),
      'does not exist as undefined',
    ],
    [
      'reads an empty file as missing',
      (fake) => ({ read: async (path) => (await fake.read(path)) || undefined }),
      'an empty file',
    ],
    [
      'adds a newline',
      (fake) => ({ write: (path, text) => fake.write(path, `${text}\n`) }),
      'exactly what it wrote',
    ],
    [
      'does not truncate',
      (fake) => ({
        write: async (path, text) =>
          fake.write(path, text + ((await fake.read(path)) ?? '').slice(text.length)),
      }),
      'a longer text',
    ],
    [
      'makes no folders',
      (fake) => ({
        write: async (path, text) => (path.split('/').length > 3 ? undefined : fake.write(path, text)),
      }),
      'writes into folders',
    ],
    ['removes nothing', () => ({ remove: async () => {} }), 'removes the one file'],
    [
      'fails to remove a missing file',
      () => ({ remove: () => Promise.reject(new Error('ENOENT')) }),
      'without complaint',
    ],
    [
      'writes in two steps',
      (fake) => ({ write: (path, text) => fake.write(path, '').then(() => fake.write(path, text)) }),
      'only whole texts',
    ],
  ])('fails a writer that %s', async (_, fault, title) => {
    const create = () => {
      const fake = new FakeFileWriter()
      const sound = {
        read: fake.read.bind(fake),
        write: fake.write.bind(fake),
        remove: fake.remove.bind(fake),
      }
      return { writer: { ...sound, ...fault(fake) }, folder: '/data' }
    }

    expect(await failures((test) => fileWriterSuite(test, create))).toContainEqual(
      expect.stringContaining(title),
    )
  })
})
