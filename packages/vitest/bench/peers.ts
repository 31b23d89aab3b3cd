// Which mistakes fail a unit test: under the guard, and under the two libraries that teams use in its place.
import assert from 'node:assert/strict'
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { printHeading } from '@testlevels/harness/benchmark'
import { installPeers } from '@testlevels/harness/install-peers'
import { copyFixtures, type Installation, type Run, runVitest, writeFiles } from '../test/installation.ts'
import { openTargets, type Targets } from '../test/targets.ts'

// The titles of one test of each kind, in the file of offenders. Each swallows its error, and passes with no set-up.
const MISTAKES = [
  'fetch',
  'http.get',
  'undici.request',
  'WebSocket',
  'tls.connect',
  'a datagram',
  'dns.lookup',
  'listening',
  'spawnSync',
  'writeFileSync',
]
const fixture = (name: string): string => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8')
const SET_UPS = {
  nothing: '',
  guard: `import ${JSON.stringify(join(import.meta.dirname, '../dist/guard.js'))}`,
  nock: fixture('nock.js'),
  msw: fixture('msw.js'),
}

/** Each test has a run of its own, so that a late error is not counted for the next. */
async function fails(
  installation: Installation,
  setUp: string,
  file: string,
  title: string,
): Promise<boolean> {
  const project: string = join(copyFixtures(installation), 'guard')
  writeFiles(project, {
    'set-up.js': setUp,
    'vitest.config.ts': "export default { test: { setupFiles: ['set-up.js'] } }",
  })
  const targets: Targets = await openTargets()
  const args: string[] = ['--reporter=json', `--testNamePattern=^${title}$`, file]
  const run: Run = await runVitest(installation, project, args, targets.env)
  targets.close()
  const { status } = run.file(file).assertionResults.find((test) => test.title === title) ?? {}
  assert(status === 'passed' || status === 'failed', `"${title}" did not run.\n${run.output}`)
  return run.code !== 0
}

const folder: string = realpathSync(mkdtempSync(join(tmpdir(), 'testlevels-')))
const installation: Installation = { folder, node: process.execPath }
try {
  await installPeers(folder, ['vitest@5', 'undici@7', 'nock@15', 'msw@3'])
  printHeading('Mistakes that fail the run')
  for (const [name, setUp] of Object.entries(SET_UPS)) {
    assert(
      !(await fails(installation, setUp, 'innocent.unit.test.ts', 'reads a file')),
      `${name} fails any test.`,
    )
    const noticed: string[] = []
    for (const mistake of MISTAKES) {
      if (await fails(installation, setUp, 'offenders.unit.test.ts', mistake)) noticed.push(mistake)
    }
    console.log(`  ${name}: ${noticed.length} of ${MISTAKES.length}. ${noticed.join(', ')}`)
  }
} finally {
  rmSync(folder, { recursive: true })
}
