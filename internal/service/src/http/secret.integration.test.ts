import { readdir, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { describe, expect, test } from 'vitest'
import { findSecret, keepSecret } from './secret.ts'

async function setup(name = 'token') {
  const file = join(await scratchFolder(), name)
  const printed: string[] = []
  return { file, printed, keep: () => keepSecret('TOKEN', file, (line) => printed.push(line)) }
}

const modeOf = async (path: string) => (await stat(path)).mode & 0o777

test('generates a secret, and shows it only the first time', async () => {
  const { file, printed, keep } = await setup('new/token')

  const first = await keep()
  const second = await keep()

  expect(first).toMatch(/^[\w-]{43}$/)
  expect(second).toBe(first)
  expect(printed).toEqual([expect.stringContaining(`\nTOKEN=${first}`), `TOKEN is in ${file}`])
})

test('generates another secret once the file is deleted', async () => {
  const { file, keep } = await setup()
  const first = await keep()

  await rm(file)

  expect(await keep()).not.toBe(first)
})

test('lets nobody but its owner read the file or the new folder', async () => {
  const { file, keep } = await setup('new/token')

  await keep()

  expect(await modeOf(dirname(file))).toBe(0o700)
  expect(await modeOf(file)).toBe(0o600)
})

test('gives replicas that start at once the same secret', async () => {
  const { file, printed, keep } = await setup()

  const secrets = await Promise.all([keep(), keep(), keep()])

  expect(new Set(secrets).size).toBe(1)
  expect(printed.filter((line) => line.startsWith('Generated'))).toHaveLength(1)
  expect(await readdir(dirname(file))).toEqual(['token'])
})

test.each([
  ['a byte order mark and CRLF', Buffer.from('\ufeffs3cret\r\n')],
  ['UTF-16', Buffer.from('\ufeffs3cret\r\n', 'utf16le')],
])('reads a file that an editor saved with %s, and closes it to others again', async (_kind, bytes) => {
  const { file, keep } = await setup()
  await writeFile(file, bytes, { mode: 0o644 })

  expect(await keep()).toBe('s3cret')
  expect(await modeOf(file)).toBe(0o600)
})

test.each(['', 'two words', Buffer.from([0xff])])(
  'refuses a file that holds %j, with the remedy',
  async (content) => {
    const { file, keep } = await setup()
    await writeFile(file, content)

    await expect(keep()).rejects.toThrow('Delete it to get a new secret, or set TOKEN.')
  },
)

test('says what to do when the folder cannot be made', async () => {
  const { file, keep } = await setup('in-the-way/token')
  await writeFile(dirname(file), '')

  await expect(keep()).rejects.toThrow(/^Cannot keep a secret in .* Set TOKEN, or another DATA_DIR\.$/)
})

test('says why when the file cannot be written', async () => {
  const { keep } = await setup('a'.repeat(250))

  await expect(keep()).rejects.toMatchObject({
    message: expect.stringMatching(/^Cannot keep a secret in /),
    cause: { code: 'ENAMETOOLONG' },
  })
})

describe('a command that only looks for the secret', () => {
  test('finds the one that was kept', async () => {
    const { file, keep } = await setup()
    const secret = await keep()

    expect(await findSecret('TOKEN', file)).toBe(secret)
  })

  test('finds none before that, and generates none', async () => {
    const { file } = await setup()

    expect(await findSecret('TOKEN', file)).toBeUndefined()
    expect(await readdir(dirname(file))).toEqual([])
  })

  test.each(['two words', Buffer.from([0xff])])('names a file that holds %j', async (content) => {
    const { file } = await setup()
    await writeFile(file, content)

    const finding = findSecret('TOKEN', file)

    await expect(finding).rejects.toThrow(UsageError)
    await expect(finding).rejects.toThrow(`TOKEN, in ${file}, must be one word`)
  })
})
