import { execFile } from 'node:child_process'
import { existsSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { type Account, accountFor } from './account.ts'
import { type ClusterKind, QUICK_FLAGS } from './cluster-cache.ts'
import { installedBinaries } from './installed-binaries.ts'

export interface TestCluster extends ClusterKind {
  majorVersion: number
}

const VERSION_LIMIT_MS = 30_000

/** How to make a cluster for tests, with the Postgres that is installed in `bin` or else the embedded one. */
export async function testCluster(bin: string | undefined): Promise<TestCluster> {
  const build: string = bin ? await buildIn(bin) : (await installedBinaries()).version
  const majorVersion = Number(/\d+/.exec(build))
  return { bin, build, majorVersion, flags: flagsFor(majorVersion) }
}

function flagsFor(version: number): string[] {
  return [
    '--username=postgres',
    '--encoding=UTF8',
    // Text sorts by its bytes. With a ctype of C too, pg_trgm and text search would know no letter beyond ASCII.
    '--locale=C',
    `--lc-ctype=${process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'}`,
    ...(version >= 18
      ? ['--locale-provider=builtin', '--builtin-locale=C.UTF-8', '--no-data-checksums']
      : []),
    // The system has a test's files in memory, so three more processes to read them gain nothing.
    ...(version >= 18 ? ['--set=io_method=sync'] : []),
    // Each test logs in. SCRAM's 4096 iterations would take a fifth of its time, and Go's clients refuse fewer.
    ...(version >= 16 ? ['--auth=password', '--set=scram_iterations=1'] : ['--auth=md5']),
    ...QUICK_FLAGS,
  ]
}

async function buildIn(bin: string): Promise<string> {
  const missing: string | undefined = ['postgres', 'initdb'].find((name) => !existsSync(join(bin, name)))
  if (missing) {
    throw new Error(`${bin} has no "${missing}". \`pg_config --bindir\` prints the bin folder of a Postgres`)
  }
  const program: string = join(bin, 'postgres')
  const account: Account | undefined = await accountFor('/')
  const { stdout } = await promisify(execFile)(program, ['--version'], {
    ...account,
    cwd: '/',
    timeout: VERSION_LIMIT_MS,
  }).catch((cause: Error) => {
    const who: string = account ? ` for the user ${account.uid}, as whom root has to run it` : ''
    throw new Error(`${program} does not run${who}: ${cause.message.trim()}`, { cause })
  })
  return `${stdout.trim()} ${realpathSync(program)} ${statSync(program).mtimeMs}`
}
