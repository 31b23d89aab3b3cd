// The `test` script of every package. Plain JavaScript, for on a fresh clone it runs on the system's Node.js.
import { spawnSync } from 'node:child_process'

const { TURBO_HASH, npm_package_name: name } = process.env
const more = process.argv.slice(2)

// turbo has installed and built what the tests need. Anyone else goes through the root's `npm test`, which does.
const { status } = TURBO_HASH
  ? spawnSync('vitest', ['run', '--project=!browser', ...more], { stdio: 'inherit' })
  : spawnSync('npm', ['test', '--', `--filter=${name}`, '--', ...more], {
      cwd: new URL('../../..', import.meta.url),
      stdio: 'inherit',
      // npm is a batch file there, and the root's script is what says that Windows is not supported.
      shell: process.platform === 'win32',
    })
process.exitCode = status ?? 1
