import { chmodSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../test/folders.ts'
import { NO_EDITS } from '../runner/suite.ts'
import { WorkingFiles } from './working-files.ts'

const NEW = Buffer.from('new')

async function setup() {
  const root = await folderWith({ 'a.ts': 'old', 'b.ts': 'old', 'folder/c.ts': 'old' })
  return {
    root,
    working: new WorkingFiles(root),
    text: (file: string) => readFileSync(join(root, file), 'utf8'),
  }
}

test('takes the last edits back as it makes the next', async () => {
  const { working, text } = await setup()
  working.switchTo(new Map([['a.ts', NEW]]))

  const changed = working.switchTo(new Map([['b.ts', NEW]]))

  expect({ a: text('a.ts'), b: text('b.ts') }).toEqual({ a: 'old', b: 'new' })
  expect(changed).toEqual(['a.ts', 'b.ts'].map((file) => ({ file, addedOrRemoved: false })))
})

test('makes and removes files, and undoes both', async () => {
  const { root, working, text } = await setup()

  const changed = working.switchTo(
    new Map([
      ['a.ts', undefined],
      ['x/y/new.ts', NEW],
    ]),
  )
  expect(existsSync(join(root, 'a.ts'))).toBe(false)
  expect(text('x/y/new.ts')).toBe('new')
  expect(changed).toMatchObject([{ addedOrRemoved: true }, { addedOrRemoved: true }])

  working.switchTo(NO_EDITS)
  expect(text('a.ts')).toBe('old')
  expect(existsSync(join(root, 'x/y/new.ts'))).toBe(false)
})

test('a file keeps its mode, even after it was gone', async () => {
  const { root, working } = await setup()
  chmodSync(join(root, 'a.ts'), 0o400)

  working.switchTo(new Map([['a.ts', undefined]]))
  working.switchTo(NO_EDITS)

  expect(statSync(join(root, 'a.ts')).mode & 0o777).toBe(0o400)
})

test('a file that is put back can be run, as it may be a script', async () => {
  const { root, working } = await setup()

  working.write('build.sh', NEW)

  expect(statSync(join(root, 'build.sh')).mode & 0o100).toBe(0o100)
})

test('replaces a link or a folder, and never writes through a link', async () => {
  const { root, working, text } = await setup()
  symlinkSync('a.ts', join(root, 'link'))

  working.switchTo(
    new Map([
      ['link', NEW],
      ['folder', NEW],
    ]),
  )

  expect({ link: text('link'), folder: text('folder'), target: text('a.ts') }).toEqual({
    link: 'new',
    folder: 'new',
    target: 'old',
  })
})

test.each([
  { does: 'overwrite', file: 'link/work.ts', content: NEW },
  { does: 'remove', file: 'link/work.ts', content: undefined },
  { does: 'make', file: 'link/new/folder/a.ts', content: NEW },
  { does: 'overwrite, through two links,', file: 'inner/work.ts', content: NEW },
])('refuses to $does a file whose real place is outside the copy', async ({ file, content }) => {
  const { root, working } = await setup()
  const outside = await folderWith({ 'work.ts': 'my work' })
  symlinkSync(outside, join(root, 'link'))
  symlinkSync('link', join(root, 'inner'))

  expect(() => working.write(file, content)).toThrow(`${file} is behind a link`)

  expect(readdirSync(outside)).toEqual(['work.ts'])
  expect(readFileSync(join(outside, 'work.ts'), 'utf8')).toBe('my work')
})

test('writes through a link that stays inside the copy', async () => {
  const { root, working, text } = await setup()
  symlinkSync('folder', join(root, 'link'))

  working.write('link/c.ts', NEW)

  expect(text('folder/c.ts')).toBe('new')
})
