import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export interface Project {
  checkout: string
  /** Where `vitest run` is started. */
  folders: string[]
  build: string | undefined
}

type Contents = ReadonlyMap<string, Buffer | undefined>

/** What whole runs of vitest said: `passed` or `failed` for each test, and `loaded` or `broken` for each file. */
export type Statuses = Map<string, string>

interface JsonReport {
  testResults: { name: string; status: string; assertionResults: { fullName: string; status: string }[] }[]
}

const LIMIT_SECONDS = 240

function statusesIn({ testResults }: JsonReport): [string, string][] {
  return testResults.flatMap(({ name, status, assertionResults }): [string, string][] => [
    [name, status === 'failed' && assertionResults.length === 0 ? 'broken' : 'loaded'],
    ...assertionResults.map((test, index): [string, string] => [
      `${name} ${index} ${test.fullName}`,
      test.status,
    ]),
  ])
}

/** The plain way: the build, and then `vitest run` as the project has configured it. */
export function wholeRun({ checkout, folders, build }: Project): Statuses {
  if (build && spawnSync('sh', ['-c', build], { cwd: checkout }).status !== 0)
    return new Map([['build', 'broken']])
  const report: string = join(checkout, '.git/oracle.json')
  return new Map(
    folders.flatMap((folder): [string, string][] => {
      rmSync(report, { force: true })
      const vitest = [
        'node',
        'node_modules/vitest/vitest.mjs',
        'run',
        '--reporter=json',
        `--outputFile=${report}`,
      ]
      const { status } = spawnSync('timeout', ['--signal=KILL', String(LIMIT_SECONDS), ...vitest], {
        cwd: join(checkout, folder),
        stdio: 'ignore',
      })
      if (!existsSync(report)) return [[folder, 'failed']]
      return [
        [folder, 'passed'],
        [`${folder} exit`, String(status)],
        ...statusesIn(JSON.parse(readFileSync(report, 'utf8'))),
      ]
    }),
  )
}

function write(checkout: string, contents: Contents): void {
  for (const [file, content] of contents) {
    mkdirSync(dirname(join(checkout, file)), { recursive: true })
    if (content) writeFileSync(join(checkout, file), content)
    else rmSync(join(checkout, file), { force: true })
  }
}

/** Writes the edits into the checkout itself, runs everything, and compares with the clean run. */
export function plainVerdict(project: Project, clean: Statuses, edits: Contents): string {
  const read = (path: string): Buffer | undefined => (existsSync(path) ? readFileSync(path) : undefined)
  const originals: Contents = new Map(
    [...edits.keys()].map((file) => [file, read(join(project.checkout, file))]),
  )
  write(project.checkout, edits)
  const edited: Statuses = wholeRun(project)
  write(project.checkout, originals)

  const turned = (from: string | undefined, to: string): boolean =>
    [...edited].some(([name, status]) => status === to && clean.get(name) === from)
  if (turned('passed', 'failed')) return 'caught'
  if (turned('loaded', 'broken') || edited.has('build')) return 'inconclusive'
  return turned('0', '1') ? 'caught' : 'survived'
}
