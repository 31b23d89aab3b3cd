import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'

const ROOT = resolve(import.meta.dirname, '../../../..')
const TURBO = fileURLToPath(import.meta.resolve('turbo/bin/turbo'))

/** The names of the variables that turbo would hand to a benchmark. */
function reachingABenchmark(env: NodeJS.ProcessEnv) {
  const plan = execFileSync(
    process.execPath,
    [TURBO, 'run', '@testlevels/ci#bench', '--only', '--dry=json'],
    {
      cwd: ROOT,
      env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    },
  )
  const { passthrough } = JSON.parse(plan).tasks[0].environmentVariables
  return passthrough.map((variable: string) => variable.split('=')[0])
}

test('a benchmark gets what a download needs behind a proxy, and no compile cache', () => {
  const forDownloads = { HTTPS_PROXY: '', NODE_EXTRA_CA_CERTS: '', npm_config_registry: '' }

  const names = reachingABenchmark({ ...forDownloads, NODE_COMPILE_CACHE: '' })

  expect(names).toEqual(expect.arrayContaining(Object.keys(forDownloads)))
  expect(names).not.toContain('NODE_COMPILE_CACHE')
})
