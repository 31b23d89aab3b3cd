import { join } from 'node:path'
import { expect, test } from 'vitest'
import { type Files, scratchProject } from '../../test/scratch-project.ts'
import { readEnvFiles } from './env-files.ts'

/** The variable API, for the module app/src/handlers.ts in the mode "test". */
async function apiIn(files: Files, environment = {}) {
  const folder = await scratchProject({ 'package.json': '{}', ...files })
  return readEnvFiles(join(folder, 'app/src/handlers.ts'), 'test', environment).API
}

test.each<[string, Files]>([
  ['.env.local before .env', { '.env': 'API=wrong', '.env.local': 'API=right' }],
  ["the mode's file before .env.local", { '.env.local': 'API=wrong', '.env.test': 'API=right' }],
  ["the mode's local file first of all", { '.env.test': 'API=wrong', '.env.test.local': 'API=right' }],
  ["no other mode's file", { '.env': 'API=right', '.env.production': 'API=wrong' }],
  ['the nearest folder', { '.env.local': 'API=wrong', 'app/.env': 'API=right' }],
  ["the working folder's, when the package has none", { '.env': 'API=right', 'app/package.json': '{}' }],
  ['quotes, comments and export', { '.env': '# API=wrong\n\nexport API="right" # the API' }],
  ['a colon in place of the equals sign', { '.env': 'API: right' }],
  ['variables of another file, and defaults', { '.env': 'R=ri', '.env.test': 'API=${R}${UNSET:-ght}' }],
  ['UTF-16 with CRLF', { '.env': Buffer.from('\ufeffAPI=right\r\n', 'utf16le') }],
  ['past a folder that is named .env', { '.env': 'API=right', 'app/.env/pyvenv.cfg': '' }],
])('reads %s', async (_kind, files) => {
  expect(await apiIn(files)).toBe('right')
})

test('lets the environment win', async () => {
  expect(await apiIn({ '.env': 'API=wrong' }, { API: 'right' })).toBe('right')
})

test('expands a variable of the environment, and leaves the environment as it is', async () => {
  const environment = { HOST: 'api.test' }

  expect(await apiIn({ '.env': 'API=https://$HOST' }, environment)).toBe('https://api.test')
  expect(environment).toEqual({ HOST: 'api.test' })
})
