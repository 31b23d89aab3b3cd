// A process that does what the `vitest` command does, once for each message. It has to load vitest only once.
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { parseCLI, startVitest } from 'vitest/node'
import type { Invocation, Outcome } from './installation.ts'

const ownEnv: NodeJS.ProcessEnv = { ...process.env }

async function run({ cwd, args, env }: Invocation): Promise<Outcome> {
  process.chdir(cwd)
  for (const name of Object.keys(process.env)) delete process.env[name]
  Object.assign(process.env, ownEnv, env)
  process.exitCode = 0
  const [stdout, stderr] = [new PassThrough(), new PassThrough()]
  const printed: Promise<[string, string]> = Promise.all([text(stdout), text(stderr)])

  const { filter, options } = parseCLI(['vitest', ...args])
  // Each level reads the config again. These spare it a bundler and a search for PostCSS.
  await startVitest(
    filter,
    // A thread starts sooner than a process.
    { pool: 'threads', ...options, run: true, configLoader: 'native' },
    { css: { postcss: {} } },
    { stdout, stderr },
  )

  stdout.end()
  stderr.end()
  const [out, errors] = await printed
  return { code: process.exitCode, stdout: out, stderr: errors }
}

process.on(
  'message',
  (invocation: Invocation) => void run(invocation).then((outcome) => process.send?.(outcome)),
)
process.on('disconnect', () => process.exit())
