import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { type Files, folderWith, newRepository, writeFiles } from '../../test/folders.ts'
import { editsOf, readPatch, readPatches, revertIfApplied } from './patches.ts'
import { WorkingFiles } from '../checkout/working-files.ts'

const diffOf = (from: string, to: string, file = 'a.js') =>
  `--- a/${file}\n+++ b/${file}\n@@ -1,2 +1,2 @@\n-${from}\n+${to}\n end\n`
const DIFF = diffOf('f(1)', 'f(2)')

describe('reading', () => {
  test("a patch has its file's name, unless it is given another", async () => {
    const file = join(await folderWith({ 'my.diff': DIFF }), 'my.diff')

    expect(readPatch(file)).toMatchObject({ id: 'my.diff', diff: DIFF })
    expect(readPatch(file, 'other').id).toBe('other')
  })

  test('takes each patch of a folder at any depth, in order, and a file that is named twice once', async () => {
    const folder = await folderWith({
      'bugs/z.patch': DIFF,
      'bugs/deep/b.DIFF': DIFF,
      'bugs/z.patch.orig': '',
      'own.txt': DIFF,
    })

    const bugs = readPatches(['own.txt', 'bugs', 'bugs/z.patch'].map((path) => join(folder, path)))

    expect(bugs.map(({ id }) => id)).toEqual(['own.txt', 'b', 'z'])
  })

  test('says what is not there', async () => {
    const folder = await folderWith({ 'notes.md': '' })

    expect(() => readPatches([join(folder, 'gone')])).toThrow(`There is no patch file at ${folder}/gone`)
    expect(() => readPatch(folder)).toThrow('There is no patch file')
    expect(() => readPatches([folder])).toThrow(`${folder} holds no .patch or .diff file`)
  })

  test('a patch may have 10 MB', async () => {
    const folder = await folderWith({ fits: DIFF.padEnd(10e6, 'x'), over: 10e6 + 1 })

    expect(readPatch(join(folder, 'fits')).id).toBe('fits')
    expect(() => readPatch(join(folder, 'over'))).toThrow('over the limit of 10 MB')
  })

  test('there may be 1,000 patches', async () => {
    const file = join(await folderWith({ 'a.diff': DIFF }), 'a.diff')

    expect(readPatches(Array(1000).fill(file))).toHaveLength(1)
    expect(() => readPatches(Array(1001).fill(file))).toThrow('There are 1001 patches, and the limit is 1000')
  })
})

async function copyWith(files: Files) {
  const root = await newRepository(files)
  appendFileSync(join(root, '.git/config'), '[apply]\nwhitespace = error\n')
  return { root, working: new WorkingFiles(root) }
}

async function apply(diff: string, files: Files = { 'a.js': 'f(1)\nend\n' }) {
  const copy = await copyWith(files)
  const edits = editsOf(copy, { id: 'bug', description: '', diff })
  for (const [file, text] of Object.entries(files)) expect(String(copy.working.read(file))).toBe(text)
  if (edits instanceof Error) return edits.message
  return Object.fromEntries([...edits].map(([file, bytes]) => [file, bytes?.toString()]))
}

describe('what a bug makes of the files', () => {
  test("is found without a lasting edit, whatever git's settings say of white space", async () => {
    expect(await apply(diffOf('f(1)', 'f(2) '))).toEqual({ 'a.js': 'f(2) \nend\n' })
  })

  test('is found for a diff without a/ and b/', async () => {
    const diff = `diff --git src/a.js src/a.js\n${diffOf('f(1)', 'f(2)', 'src/a.js').replace(/ [ab]\//g, ' ')}`

    expect(await apply(diff, { 'src/a.js': 'f(1)\nend\n' })).toEqual({ 'src/a.js': 'f(2)\nend\n' })
  })

  test('is found for a file with CRLF', async () => {
    expect(await apply(DIFF, { 'a.js': 'f(1)\r\nend\r\n' })).toEqual({ 'a.js': 'f(2)\nend\r\n' })
  })

  test('has both names of a moved file', async () => {
    const diff = 'diff --git a/a.js b/b.js\nsimilarity index 100%\nrename from a.js\nrename to b.js\n'

    expect(await apply(diff)).toStrictEqual({ 'a.js': undefined, 'b.js': 'f(1)\nend\n' })
  })

  test("is an error with git's reason if the patch does not fit", async () => {
    expect(await apply(diffOf('f(7)', 'f(8)'))).toMatch(/^it does not apply:\n.*a\.js/)
  })

  test('is an error if it breaks the syntax of a script', async () => {
    expect(await apply(diffOf('f(1)', 'f('))).toBe('it does not build: a.js has a syntax error')
  })

  test.each([
    ['a script that was not parses before', 'a.js', 'f(\nend\n', diffOf('f(', 'g(')],
    ['JSON', 'a.json', '[\n1]\n', diffOf('[', '{', 'a.json').replace(' end', ' 1]')],
  ])('is left to the tests for %s', async (_what, file, text, diff) => {
    expect(await apply(diff, { [file]: text })).toHaveProperty([file])
  })
})

test('a bug is taken out of the files only if they hold it', async () => {
  const copy = await copyWith({ 'a.js': 'f(1)\nend\n' })
  const bug = { id: 'bug', description: '', diff: DIFF }
  expect(revertIfApplied(copy, bug)).toBe(false)

  writeFiles(copy.root, { 'a.js': 'f(2)\nend\n' })
  expect(revertIfApplied(copy, bug)).toBe(true)
  expect(String(copy.working.read('a.js'))).toBe('f(1)\nend\n')
})
