import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { loadHandlers } from './handlers-module.ts'

const HANDLERS = `[{ run() {}, from: 'the module' }]`
const PATHS = '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } } // with a comment'
const EXTENDS_MISSING = PATHS.replace('{', '{ "extends": "./.generated/tsconfig.json",')

/** Writes a project, and loads its first file. */
async function load(files: Record<string, string>) {
  const folder = await scratchFolder()
  for (const [name, text] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true })
    await writeFile(join(folder, name), text)
  }
  return loadHandlers(join(folder, Object.keys(files)[0]!))
}

const aliased = {
  'mocks/h.ts': `export { list as default } from '@/list'`,
  'src/list.ts': `export const list = ${HANDLERS}`,
}

test.each<[string, Record<string, string>]>([
  ['an ES module', { 'h.mjs': `export default ${HANDLERS}` }],
  ['a named export `handlers`', { 'h.ts': `export const handlers = ${HANDLERS}` }],
  ['module.exports', { 'h.cjs': `module.exports = ${HANDLERS}` }],
  ['module.exports.handlers', { 'h.cjs': `module.exports = { handlers: ${HANDLERS} }` }],
  ['CommonJS that a compiler wrote', { 'h.cjs': `exports.__esModule = true; exports.default = ${HANDLERS}` }],
  [
    'a named import from CommonJS',
    {
      'h.ts': `export { list as default } from './list.cjs'`,
      'list.cjs': `module.exports = { list: ${HANDLERS} }`,
    },
  ],
  [
    'the default import of CommonJS that a compiler wrote',
    {
      'h.ts': `import list from './list.cjs'\nexport default [...list]`,
      'list.cjs': `exports.__esModule = true; exports.default = ${HANDLERS}`,
    },
  ],
  [
    "a file's text, by an alias and ?raw",
    {
      'h.ts': `import from from '@/a.xml?raw'\nexport default [{ run() {}, from }]`,
      'src/a.xml': 'the module',
      'tsconfig.json': PATHS,
    },
  ],
  ['a file with a byte-order mark and CRLF', { 'h.ts': `\ufeff// mocks\r\nexport default ${HANDLERS}\r\n` }],
  [
    'TypeScript in a CommonJS project, with an enum and top-level await',
    {
      'h.ts': `enum Key { All }\nexport default [await ${HANDLERS}][Key.All]`,
      'package.json': '{ "type": "commonjs" }',
    },
  ],
  [
    'imports with no extension, of a folder, of JSON, and of .js for .ts',
    {
      'h.ts': `export { default } from './a'`,
      'a/index.ts': `export { default } from '../b.js'`,
      'b.ts': `import data from './data.json'\nexport default [{ run() {}, from: data.from }]`,
      'data.json': '{ "from": "the module" }',
    },
  ],
  ['the paths of tsconfig.json', { ...aliased, 'tsconfig.json': PATHS }],
  ['the paths of jsconfig.json', { ...aliased, 'jsconfig.json': PATHS }],
  [
    'the paths of a referenced tsconfig',
    {
      ...aliased,
      'tsconfig.json': '{ "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': PATHS,
    },
  ],
  ['the paths of a tsconfig that extends a missing file', { ...aliased, 'tsconfig.json': EXTENDS_MISSING }],
  [
    'a referenced tsconfig that extends a missing package',
    {
      ...aliased,
      'tsconfig.json': '{ "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': EXTENDS_MISSING.replace('./.generated', '@missing'),
    },
  ],
  [
    'the paths of a base whose own base is missing',
    {
      ...aliased,
      'tsconfig.json': '{ "extends": "./tsconfig.base" }',
      'tsconfig.base.json': EXTENDS_MISSING,
    },
  ],
  [
    'the paths of a referenced folder',
    {
      ...aliased,
      'tsconfig.json': '{ "references": [{ "path": "./app" }] }',
      'app/tsconfig.json': PATHS.replace('./src', '../src'),
    },
  ],
  [
    'a path whose first target is not generated yet',
    { ...aliased, 'tsconfig.json': EXTENDS_MISSING.replace('["', '["./.generated/*", "') },
  ],
  [
    'the aliases of a webpack config',
    {
      ...aliased,
      'webpack.config.js': `module.exports = { resolve: { alias: { '@': __dirname + '/src' } } }`,
    },
  ],
  [
    'the aliases of a webpack config that is a function, and makes a list',
    {
      ...aliased,
      'webpack.config.mjs': `export default (env, { mode }) => [{ mode, resolve: { alias: { '@/list$': import.meta.dirname + '/src/list' } } }]`,
    },
  ],
  [
    'the baseUrl of jsconfig.json',
    {
      ...aliased,
      'mocks/h.ts': `export { list as default } from 'list'`,
      'jsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }',
    },
  ],
  [
    'imports of a style sheet and a picture',
    {
      'h.ts': `import './a.css'\nimport logo from './a.svg'\nexport default logo && ${HANDLERS}`,
      'a.css': 'a {}',
      'a.svg': '<svg/>',
    },
  ],
  [
    "a browser's worker",
    {
      'h.ts': `import { setupWorker } from 'msw/browser'\nexport const worker = setupWorker(...${HANDLERS})`,
    },
  ],
])('loads %s', async (_kind, files) => {
  expect(await load(files)).toMatchObject([{ from: 'the module' }])
})

test.each(['h.ts', 'h.mjs'])(
  "gives %s the public variables of .env, and Vite's own, in import.meta.env",
  async (name) => {
    onTestFinished(() => ['VITE_FROM', 'NOT_PUBLIC'].forEach((variable) => delete process.env[variable]))

    const handlers = await load({
      [name]: 'export default [{ run() {}, env: { ...import.meta.env } }]',
      '.env': 'VITE_FROM=the file\nNOT_PUBLIC=1',
    })

    expect(handlers).toMatchObject([{ env: { VITE_FROM: 'the file', MODE: 'test', PROD: false } }])
    expect(handlers).not.toHaveProperty('0.env.NOT_PUBLIC')
  },
)

test('names the version of msw that it needs when the project has msw 1', async () => {
  const loading = load({ 'h.ts': '', 'node_modules/msw/package.json': '{ "version": "1.3.5" }' })

  await expect(loading).rejects.toThrow('this project has msw 1.3.5. msw 2.7 or later is needed')
})

test('loads a function without calling it', async () => {
  expect(await load({ 'h.ts': 'export default () => { throw new Error() }' })).toBeTypeOf('function')
})

test.each([
  ['h.ts exports no handlers', 'export const other = 1'],
  ['h.ts exports no handlers', 'export default []'],
  ['h.ts has a number at [0], not an msw handler', 'export default [1]'],
  ['h.ts: ParseError: Unexpected token', 'export default ]'],
  ["h.ts: Cannot find module './gone'", `import './gone'`],
  ['which is of msw 1. msw 2.7 or later is needed', `import { rest } from 'msw'`],
  ['h.ts: document is not defined. It loads only within a test run', 'export default document.title'],
])('refuses a module with the cause: %s', async (message, text) => {
  await expect(load({ 'h.ts': text })).rejects.toMatchObject({
    name: 'UsageError',
    message: expect.stringContaining(message),
  })
})

test('names a module that is missing', async () => {
  await expect(loadHandlers('missing.ts')).rejects.toThrow('Cannot load missing.ts: there is no such file')
})
