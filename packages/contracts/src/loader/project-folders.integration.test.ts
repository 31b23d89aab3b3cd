import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchProject } from '../../test/scratch-project.ts'
import { configFiles } from './project-folders.ts'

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
