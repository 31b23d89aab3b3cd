import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchProject } from '../../test/scratch-project.ts'
import { configFiles, projectFolders } from './project-folders.ts'

test("lists a file's folders up to its package, and no further", async () => {
  const root = await scratchProject({ 'package.json': '{}', 'web/package.json': '{}' })

  expect(projectFolders(join(root, 'web/src/h.ts'))).toEqual([join(root, 'web/src'), join(root, 'web')])
})

test("lists the package's configs, then the working folder's", async () => {
  const root = await scratchProject({
    'vite.config.ts': '',
    'web/package.json': '{}',
    'web/vite.config.js': '',
  })

  expect(configFiles(join(root, 'web/src/h.ts'), ['vite'])).toEqual([
    join(root, 'web/vite.config.js'),
    join(root, 'vite.config.ts'),
  ])
})

test("does not apply the working folder's config to a module outside it", async () => {
  const root = await scratchProject({ 'vite.config.ts': '' })

  expect(configFiles(`${root}-other/h.ts`, ['vite'])).toEqual([])
})
