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

test('shows the usage, examples and the exit codes in its help', async () => {
  expect(await run(['--help'])).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^Usage: verify-double .*--handlers .*Examples:.*Exit codes:/s),
    stderr: '',
  })
})

test.each([
  ["required option '--handlers <module>' not specified", ['a.json']],
  ["missing required argument 'file'", ['--handlers', 'h.ts']],
  ["unknown option '--verbose'", ['a.json', '--handlers', 'h.ts', '--verbose']],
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
