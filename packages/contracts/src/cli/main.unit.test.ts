import { expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { main } from './main.ts'
import { requireSupportedNode } from './node-version.ts'

async function run(args: string[], nodeVersion = '24.0.0') {
  const printed = { stdout: '', stderr: '' }
  const code = await main(args, nodeVersion, {
    writeOut: (text) => (printed.stdout += text),
    writeErr: (text) => (printed.stderr += text),
  })
  return { code, ...printed }
}

test('prints its version', async () => {
  expect(await run(['--version'])).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' })
})

test.each([
  'Usage: verify-double [options] <file...> Checks msw handlers',
  'file OpenAPI 3.0 or 3.1',
  '--handlers <module> the module',
  '--origin <[PROVIDER=]URL> the origin',
  '--skip-state <text> leave out',
  '--mode <name> which .env files to read, as in Vite (default: test)',
  '--strict also fail on handlers',
  '--exact also fail on fields',
  '--json print the report',
  'Examples: verify-double openapi.yaml --handlers',
  'Exit codes: 0 the handlers match, 1 they do not, 2 wrong usage',
])('says in its help: %s', async (text) => {
  const { code, stdout } = await run(['--help'])

  expect(code).toBe(0)
  expect(stdout.replace(/\s+/g, ' ')).toContain(text)
})

test.each([
  ["required option '--handlers <module>' not specified", ['a.json']],
  ["missing required argument 'file'", ['--handlers', 'h.ts']],
  ["unknown option '--verbose'", ['a.json', '--handlers', 'h.ts', '--verbose']],
  ["option '--mode <name>' argument missing", ['a.json', '--handlers', 'h.ts', '--mode']],
])('exits 2 for wrong usage: %s', async (cause, args) => {
  expect(await run(args)).toEqual({
    code: 2,
    stdout: '',
    stderr: `error: ${cause}\nSee verify-double --help.\n`,
  })
})

test.each(['20.20.0', '22.9.0', '22.17.1'])('refuses to run on Node.js %s', async (version) => {
  await expect(run(['a.json', '--handlers', 'h.ts'], version)).rejects.toMatchObject({
    name: 'UsageError',
    message: `Node.js 22.18 or later is needed, and this is ${version}`,
  })
})

test.each(['22.18.0', '22.100.0', '24.0.0'])('accepts Node.js %s', (version) => {
  expect(() => requireSupportedNode(version)).not.toThrow()
})
