import { chmodSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../test/folders.ts'
import { NO_EDITS } from '../core/suite.ts'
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

  expect([text('a.ts'), text('b.ts')]).toEqual(['old', 'new'])
  expect(changed).toEqual(['a.ts', 'b.ts'].map((file) => ({ file, comesOrGoes: false })))
})

test('makes and removes files, and undoes both', async () => {
  const { root, working, text } = await setup()

  const changed = working.switchTo(
    new Map([
      ['a.ts', undefined],
      ['x/y/new.ts', NEW],
    ]),
  )
  expect([existsSync(join(root, 'a.ts')), text('x/y/new.ts')]).toEqual([false, 'new'])
  expect(changed).toMatchObject([{ comesOrGoes: true }, { comesOrGoes: true }])

  working.switchTo(NO_EDITS)
  expect([text('a.ts'), existsSync(join(root, 'x/y/new.ts'))]).toEqual(['old', false])
})

test('does not count an edit that changes nothing', async () => {
  const { working } = await setup()

  expect(
    working.switchTo(
      new Map([
        ['a.ts', Buffer.from('old')],
        ['gone.ts', undefined],
      ]),
    ),
  ).toEqual([])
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

  expect([text('link'), text('folder'), text('a.ts')]).toEqual(['new', 'new', 'old'])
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
