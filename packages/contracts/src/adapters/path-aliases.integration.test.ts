import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchProject } from '../../test/scratch-project.ts'
import { isTsconfigWhole, pathSettings } from './path-aliases.ts'

const config = (compilerOptions: object, rest = {}) => JSON.stringify({ compilerOptions, ...rest })
const PATHS = { paths: { '@/*': ['./src/*'] } }

test('has no aliases for a config that sets none', async () => {
  expect(pathSettings(await scratchProject({ 'tsconfig.json': '{}' }))).toEqual({})
})

test('hands jiti a whole tsconfig.json itself, before a jsconfig.json', async () => {
  const root = await scratchProject({ 'tsconfig.json': config(PATHS), 'jsconfig.json': config(PATHS) })

  expect(pathSettings(join(root, 'src/mocks'))).toEqual({ tsconfigPaths: join(root, 'tsconfig.json') })
})

test("takes a path's first target when none exists, and leaves out a path that has no target", async () => {
  const root = await scratchProject({
    'jsconfig.json': config({ paths: { '@/*': ['./a/*', './b/*'], no: [] } }),
  })

  expect(pathSettings(root).alias).toStrictEqual({ '@': join(root, 'a') })
})

test('lets what lies under the baseUrl be imported, unless a package has that name', async () => {
  const root = await scratchProject(
    { 'jsconfig.json': config({ baseUrl: 'src' }), 'src/users.js': '', 'src/msw/handlers.js': '' },
    ['msw'],
  )

  expect(pathSettings(root)).toEqual({ alias: { users: join(root, 'src/users') } })
})

test('has no aliases for a baseUrl that is not there', async () => {
  expect(pathSettings(await scratchProject({ 'jsconfig.json': config({ baseUrl: 'src' }) }))).toEqual({
    alias: {},
  })
})

test.each([
  [true, {}],
  [true, { 'tsconfig.json': config({}) }],
  [false, { 'tsconfig.json': config({}, { extends: './missing' }) }],
  [
    false,
    {
      'tsconfig.json': config({}, { references: [{ path: './app.json' }] }),
      'app.json': config({}, { extends: './missing' }),
    },
  ],
])('says %s to whether the tsconfig is whole in %j', async (isWhole, files) => {
  expect(isTsconfigWhole(await scratchProject(files))).toBe(isWhole)
})

test('takes the baseUrl of a config that the nearest one refers to', async () => {
  const root = await scratchProject({
    'tsconfig.json': '{ "extends": "./missing", "references": [{ "path": "./app.json" }] }',
    'app.json': config({ baseUrl: 'src' }),
    'src/users.ts': '',
  })

  expect(pathSettings(root)).toEqual({ alias: { users: join(root, 'src/users') } })
})
