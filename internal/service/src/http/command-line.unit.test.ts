import { UsageError } from '@testlevels/runtime'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createProgram, runCommandLine } from './command-line.ts'
import { addServerOptions, addStorageOptions } from './options.ts'

/** Runs `notes ...args` in this process. `action` is what its command `serve` does. */
async function run(args: string[], action: (options: object) => void | Promise<void> = () => {}) {
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((output[name] += String(text))))
  }
  onTestFinished(() => {
    vi.restoreAllMocks().unstubAllEnvs()
    process.exitCode = undefined
  })
  const program = createProgram({
    name: 'notes',
    description: 'Keeps notes.',
    version: '1.2.3',
    examples: ['notes serve'],
  })
  addStorageOptions(addServerOptions(program.command('serve'), 3000), '.data/notes').action(action)

  await runCommandLine(program, ['node', 'notes', ...args])
  return { code: process.exitCode, ...output }
}

test('exits with 0 when the command is done', async () => {
  expect(await run(['serve'])).toEqual({ code: 0, stdout: '', stderr: '' })
})

test.each([
  [1, new Error('it went wrong')],
  [2, new UsageError('it went wrong')],
])('exits with %i and a message when the command throws %o', async (code, error) => {
  expect(await run(['serve'], () => Promise.reject(error))).toEqual({
    code,
    stdout: '',
    stderr: 'notes: it went wrong\n',
  })
})

test.each([
  [[], 'Usage: notes'],
  [['sevre'], "unknown command 'sevre'"],
  [['serve', '--prot', '80'], '(--help shows the usage)'],
  [['serve', '--port', 'eighty'], '--port (PORT) takes a whole number'],
])('exits with 2 on the wrong usage %j', async (args, message) => {
  expect(await run(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test('prints its version with --version', async () => {
  expect(await run(['--version'])).toEqual({ code: 0, stdout: '1.2.3\n', stderr: '' })
})

test.each([[['--help']], [['serve', '--help']]])('ends the help of %j with the examples', async (args) => {
  expect(await run(args)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Examples:\n {2}notes serve\n$/),
  })
})

test.each(['', ' '])('takes a variable that holds %j for one that is unset', async (blank) => {
  const action = vi.fn()
  for (const name of ['HOST', 'PORT', 'DATABASE_URL']) vi.stubEnv(name, blank)
  vi.stubEnv('DATA_DIR', '/data')

  await run(['serve'], action)

  expect(action.mock.lastCall?.[0]).toEqual({ host: '127.0.0.1', port: 3000, dataDir: '/data' })
})
