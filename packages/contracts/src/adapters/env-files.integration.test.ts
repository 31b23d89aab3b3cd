import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { readEnvFiles } from './env-files.ts'

type Files = Record<string, string | Buffer>

/** The variable API, for the module app/src/handlers.ts in the mode "test". */
async function apiIn(files: Files, environment = {}) {
  const folder = await scratchFolder()
  for (const [name, content] of Object.entries({ 'package.json': '{}', ...files })) {
    await mkdir(dirname(join(folder, name)), { recursive: true })
    await writeFile(join(folder, name), content)
  }
  return readEnvFiles(join(folder, 'app/src/handlers.ts'), 'test', environment).API
}

test.each<[string, Files]>([
  ['.env.local before .env', { '.env': 'API=wrong', '.env.local': 'API=right' }],
  ["the mode's file before .env.local", { '.env.local': 'API=wrong', '.env.test': 'API=right' }],
  ["the mode's local file first of all", { '.env.test': 'API=wrong', '.env.test.local': 'API=right' }],
  ["no other mode's file", { '.env': 'API=right', '.env.production': 'API=wrong' }],
  ['the nearest folder', { '.env.local': 'API=wrong', 'app/.env': 'API=right' }],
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
