import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { runCommand, stubSettings } from '../../test/program/run-in-process.ts'
import { createUploadProgram } from './program.ts'

const README = readFileSync(new URL('../../README.md', import.meta.url), 'utf8')
const STORAGE = ['--database-url', '--data-dir']
const S3 = ['--s3-bucket', '--s3-endpoint', '--s3-prefix', '--s3-region']
const LIMITS = ['--max-bytes', '--max-pixels', '--max-uploads']

test('prints its version', async () => {
  expect(await runCommand(['--version'])).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: '' })
})

test("describes each of the README's commands in its help", async () => {
  const { code, stdout } = await runCommand(['--help'])

  const described = stdout.match(/(?<=^ {2})[\w-]+(?= \[options\] +\w)/gm)
  expect(described).toEqual(README.match(/(?<=^\| `upload-service )[\w-]+/gm))
  expect(stdout).toMatch(/^Usage: upload-service /)
  expect(code).toBe(0)
})

test.each([
  ['serve', ['--host', '--port', ...STORAGE, ...S3, '--users-url', '--redis-url', ...LIMITS]],
  ['migrate', STORAGE],
  ['sweep', [...STORAGE, ...S3]],
  ['hand-over', [...STORAGE, '--users-url']],
])('describes each flag of `%s` in its help', async (command, flags) => {
  const { stdout } = await runCommand([command, '--help'])

  expect(stdout.match(/(?<=^ {2})--[\w-]+(?= <\w+> +\w)/gm)).toEqual(flags)
})

test.each(['serve', 'migrate', 'sweep', 'hand-over'])(
  '`%s` uses .data/upload by default',
  async (command) => {
    expect((await runCommand([command, '--help'])).stdout).toContain('".data/upload"')
  },
)

test.each([
  ['serve', /UPLOAD_TOKEN.*AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY/s],
  ['hand-over', /USER_TOKEN is a token/],
])('explains in the help of `%s` the variables that have no flag', async (command, variables) => {
  expect((await runCommand([command, '--help'])).stdout).toMatch(variables)
})

test('accepts every example in its help', async () => {
  const examples = (await runCommand(['--help'])).stdout.split('Examples:\n')[1]!.split('\n').slice(0, -1)
  stubSettings({})
  const action = vi.fn()

  for (const example of examples) {
    const program = createUploadProgram(() => AbortSignal.abort())
    for (const command of program.commands) command.action(action)
    program.parse(example.split('upload-service ')[1]!.split(' '), { from: 'user' })
  }

  expect(action).toHaveBeenCalled()
  expect(action).toHaveBeenCalledTimes(examples.length)
})

test.each([
  [['upload'], {}, "unknown command 'upload'"],
  [['serve', '--max-bytes', '0'], {}, '--max-bytes (MAX_BYTES)'],
  [['serve'], { UPLOAD_TOKEN: 'two words' }, 'UPLOAD_TOKEN must be one word'],
  [['sweep'], { S3_PREFIX: 'images/' }, 'need --s3-bucket'],
  [['hand-over'], { USER_TOKEN: 'token' }, '--users-url'],
  [['hand-over'], { USERS_URL: 'http://users.test' }, 'Set USER_TOKEN'],
  [['hand-over'], { USERS_URL: 'http://users.test', USER_TOKEN: 'two words' }, 'USER_TOKEN must be one word'],
])('exits with 2, before it opens anything, on %j with %j', async (args, env, message) => {
  expect(await runCommand(args, env)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})
