import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { type Files, scratchProject } from '../../test/scratch-project.ts'
import { loadHandlers, type LoadSettings } from './handlers-module.ts'
import { findVite } from './project-vite.ts'

/** A module whose one handler carries the value of an expression. */
const showing = (expression: string) => `export default [{ run() {}, value: ${expression} }]`
const config = (settings: string) => `export default { ${settings} }`

/** Loads the first file of a project that has vitest, and so Vite. Returns the value that it shows. */
async function valueIn(files: Files, settings?: LoadSettings) {
  await scratchProject({ ...files, 'package.json': '{ "type": "module" }' }, ['vitest'])
  const handlers = await loadHandlers(Object.keys(files)[0]!, settings)
  return (handlers as unknown as [{ value: unknown }])[0].value
}

test("loads a module with the config's aliases, plugins and define", async () => {
  const value = await valueIn({
    'src/h.ts': `import a from '~/a'\nimport b from '#b'\n${showing(`{ a, b, c: 'BEFORE', d: DEFINED }`)}`,
    'lib/a.ts': `export default 'alias'`,
    'lib/b.ts': `export default 'test.alias'`,
    'vite.config.js': config(`
      resolve: { alias: { '~': import.meta.dirname + '/lib' } },
      test: { alias: { '#b': import.meta.dirname + '/lib/b.ts' } },
      plugins: [{ name: 'own', transform: (code) => code.replace('BEFORE', 'plugin') }],
      define: { DEFINED: '"define"' }`),
  })

  expect(value).toEqual({ a: 'alias', b: 'test.alias', c: 'plugin', d: 'define' })
})

test("prefers vitest's config to Vite's, and gives the module its test.env", async () => {
  const value = await valueIn({
    'h.ts': showing('{ meta: import.meta.env.API, process: process.env.API, isVite: import.meta.env.SSR }'),
    'vite.config.js': config(`test: { env: { API: 'wrong' } }`),
    'vitest.config.js': config(`test: { env: { API: 'right' } }`),
  })

  expect(value).toEqual({ meta: 'right', process: 'right', isVite: true })
})

test('reads the .env files of the mode', async () => {
  const files = {
    'h.ts': showing('{ mode: import.meta.env.MODE, api: import.meta.env.VITE_API, key: process.env.KEY }'),
    'vite.config.js': config(''),
    '.env.test': 'VITE_API=wrong',
    '.env.ci': 'VITE_API=right\nKEY=private',
  }

  expect(await valueIn(files, { mode: 'ci' })).toEqual({ mode: 'ci', api: 'right', key: 'private' })
})

test.each(['root', 'envDir'])("reads the .env files of the config's %s, and no others", async (setting) => {
  const value = await valueIn({
    'h.ts': showing('{ meta: import.meta.env.VITE_API, process: process.env.VITE_API }'),
    'vite.config.js': config(`${setting}: 'app'`),
    '.env': 'VITE_API=wrong',
    'app/.env': 'VITE_API=right',
  })

  expect(value).toEqual({ meta: 'right', process: 'right' })
})

test("takes the handlers of a browser's worker", async () => {
  const value = await valueIn({
    'h.ts': `import { setupWorker } from 'msw/browser'
      export const worker = setupWorker({ run() {}, value: DEFINED })`,
    'vite.config.js': config('define: { DEFINED: 7 }'),
  })

  expect(value).toBe(7)
})

test('loads beside a broken PostCSS config, and a tsconfig.json that extends a missing file', async () => {
  const value = await valueIn({
    'h.js': `import './a.css'\n${showing('DEFINED')}`,
    'a.css': 'a {}',
    'vite.config.js': config('define: { DEFINED: 7 }'),
    'postcss.config.js': `throw new Error('not installed')`,
    'tsconfig.json': '{ "extends": "./.svelte-kit/tsconfig.json" }',
  })

  expect(value).toBe(7)
})

test("leaves CommonJS to jiti, with the config's aliases", async () => {
  const value = await valueIn({
    'h.ts': `module.exports = require('msw/browser').setupWorker({ run() {}, value: require('~/a.cjs') })`,
    'lib/a.cjs': 'module.exports = 7',
    'vite.config.js': config(`resolve: { alias: { '~': import.meta.dirname + '/lib' } }`),
  })

  expect(value).toBe(7)
})

test('tries the next config when the first does not load', async () => {
  const value = await valueIn({
    'h.ts': showing('DEFINED'),
    'vitest.config.js': `throw new Error('broken')`,
    'vite.config.js': config('define: { DEFINED: 7 }'),
  })

  expect(value).toBe(7)
})

test('tries the config of the working folder for a module in a package below it', async () => {
  const value = await valueIn({
    'web/h.ts': showing('DEFINED'),
    'web/package.json': '{}',
    'vite.config.js': config('define: { DEFINED: 7 }'),
  })

  expect(value).toBe(7)
})

// Only Vite makes `import.meta.env.SSR` true.
test.each<[string, Files, boolean]>([
  ['jiti where nothing points to Vite', { 'web/.env': 'NOT_VITE_A=1' }, false],
  ["jiti where the only config is another package's", { 'vite.config.js': config('') }, false],
  [
    'Vite where the package has a config too',
    { 'vite.config.js': config(''), 'web/vite.config.mjs': config('') },
    true,
  ],
  ['Vite where a .env file has a VITE_ variable', { 'web/.env': 'OTHER=1\nVITE_A=1' }, true],
])('begins with %s', async (_kind, files, isVite) => {
  const value = await valueIn({
    'web/h.ts': showing('import.meta.env.SSR'),
    'web/package.json': '{}',
    ...files,
  })

  expect(value).toBe(isVite)
})

test('falls back on a Vite that has no config, at the root of the package', async () => {
  const value = await valueIn({
    'src/mocks/h.ts': showing(`Object.keys(import.meta.glob('/data/*.json'))`),
    'data/a.json': '{}',
  })

  expect(value).toEqual(['/data/a.json'])
})

test("finds the project's own Vite before that of its vitest, and configs of every extension", async () => {
  const configs = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `vite.config.${extension}`)
  const files = ['package.json', 'node_modules/vite/index.js', ...configs]
  const root = await scratchProject(Object.fromEntries(files.map((name) => [name, '{}'])), ['vitest'])

  expect(findVite(join(root, 'src/h.ts'))).toEqual(
    configs.map((name) => ({
      entry: join(root, 'node_modules/vite/index.js'),
      root,
      configFile: join(root, name),
    })),
  )
})

test('finds a Vite that can only be imported', async () => {
  const root = await scratchProject({
    'node_modules/vite/package.json': '{ "exports": { "import": "./index.mjs" } }',
    'node_modules/vite/index.mjs': '',
  })

  expect(findVite(join(root, 'h.ts'))).toMatchObject([{ entry: join(root, 'node_modules/vite/index.mjs') }])
})

/** The config as the first of a project's own plugins sees it. */
const configSeen = (files: Files = {}) =>
  valueIn({
    'h.js': showing('SEEN'),
    'vite.config.js': config(`plugins: [{
      name: 'own',
      enforce: 'pre',
      config: ({ plugins, ...seen }) => ({ define: { SEEN: JSON.stringify(seen) } }),
    }]`),
    ...files,
  })

test("tells the project's plugins the root, and lets esbuild read a complete tsconfig.json", async () => {
  const seen = await configSeen({ 'tsconfig.json': '{}' })

  expect(seen).toMatchObject({ root: process.cwd() })
  expect(seen).not.toHaveProperty('esbuild')
})

test("opens no port, prints no warning, and leaves the cache of the project's own dev server alone", async () => {
  const listen = vi.fn()
  subscribe('tracing:net.server.listen:asyncStart', listen)
  const warn = vi.spyOn(console, 'warn').mockReturnValue()
  onTestFinished(() => {
    unsubscribe('tracing:net.server.listen:asyncStart', listen)
    warn.mockRestore()
  })
  const cached = 'node_modules/.vite/deps/cached.js'

  await valueIn({
    'h.ts': showing('DEFINED'),
    'vite.config.js': config(`
      define: { DEFINED: 7 },
      optimizeDeps: { include: ['lib'] },
      plugins: [{ name: 'own', configResolved: ({ logger }) => logger.warn('deprecated') }]`),
    'node_modules/lib/index.js': '',
    [cached]: '',
  })

  expect(listen).not.toHaveBeenCalled()
  expect(warn).not.toHaveBeenCalled()
  expect(existsSync(join(process.cwd(), cached))).toBe(true)
})

// The Vite here no longer fails on such a tsconfig.json, so these tests can only see what it is told.
test.each<[string, Files]>([
  ['extends a missing file', { 'tsconfig.json': '{ "extends": "./.nuxt/tsconfig.json" }' }],
  [
    'refers to one that extends a missing file',
    {
      'tsconfig.json': '{ "references": [{ "path": "./app.json" }] }',
      'app.json': '{ "extends": "./missing" }',
    },
  ],
])('tells the esbuild of an older Vite to ignore a tsconfig.json that %s', async (_kind, files) => {
  expect(await configSeen(files)).toMatchObject({ esbuild: { tsconfigRaw: '{}' } })
})
