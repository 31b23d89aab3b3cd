import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { beforeAll, describe, expect, test } from 'vitest'
import { bareEnv, type Installation, newProject, type Run, runVitest, vitestBin } from './installation.ts'
import { config, PASSES, rowsIn, testThat } from './project-files.ts'

const INHERITS: string = testThat(
  `expect({ alias, virtual, setUp: globalThis.rootSetUp, started: inject('started') })
    .toEqual({ alias: 1, virtual: 2, setUp: 3, started: 4 })`,
  "import alias from '@/alias'\nimport virtual from 'virtual:two'\nimport { inject } from 'vitest'",
)

const RICH: Record<string, string> = {
  'vitest.config.ts': `
    import { levels } from '@testlevels/vitest'
    export default {
      resolve: { alias: { '@': import.meta.dirname + '/src' } },
      plugins: [{
        name: 'two',
        resolveId: (id) => (id === 'virtual:two' ? id : null),
        load: (id) => (id === 'virtual:two' ? 'export default 2' : null),
      }],
      test: {
        include: ['src/**/*.{test,spec}.*'],
        includeSource: ['src/in-source.ts'],
        exclude: ['**/samples/**'],
        setupFiles: ['./set-up.ts'],
        globalSetup: ['./start.ts'],
        reporters: ['default', '@testlevels/vitest/reporter'],
        projects: levels({
          unit: { setupFiles: './unit-set-up.ts' },
          contract: { include: ['src/pacts/*.test.ts'], exclude: ['**/draft.*'] },
        }),
      },
    }`,
  'set-up.ts': 'globalThis.rootSetUp = 3',
  'unit-set-up.ts': 'globalThis.unitSetUp = true',
  'start.ts': `
    import { appendFileSync } from 'node:fs'
    export default (project) => { appendFileSync('starts', 'x'); project.provide('started', 4) }`,
  'src/alias.ts': 'export default 1',
  'src/in-source.ts': "if (import.meta.vitest) import.meta.vitest.test('passes', () => {})",
  'src/a.unit.spec.mts': `${INHERITS}\ntest('has its own set-up', () => expect(globalThis.unitSetUp).toBe(true))`,
  'src/a.integration.test.js': INHERITS,
  'src/pacts/a.test.ts': INHERITS,
  'src/pacts/a.e2e.test.tsx': `${INHERITS}\ntest.skip('skipped')\ntest.todo('to do')`,
  'src/samples/stray.test.ts': PASSES,
  'src/samples/a.unit.test.ts': PASSES,
  'src/pacts/samples/a.test.ts': PASSES,
  'compiled/a.unit.test.js': PASSES,
}

const MISPLACED: Record<string, string> = {
  'vitest.config.ts': config(
    "[...levels({ contract: { include: ['both/*'] }, browser: { include: ['both/*'] } }), { test: { name: 'own', include: ['own/*'] } }]",
  ),
  'a.e2e.test.ts': PASSES,
  'both/a.test.ts': PASSES,
  'own/a.test.ts': PASSES,
  'deep/stray.test.ts': PASSES,
}

export function levelCases(installation: () => Installation): void {
  describe('levels() under a full root config', () => {
    let folder: string
    let run: Run
    beforeAll(async () => {
      folder = newProject(installation(), RICH)
      run = await runVitest(installation(), folder)
    })

    test('gives every level the aliases, plugins and set-up files, and takes no excluded file for a stray', () => {
      expect(run).toMatchObject({ code: 0, output: expect.not.stringContaining('FAIL') })
    })

    test('runs each file once, in its own level, and ends with a row for each level', () => {
      expect(rowsIn(run.output)).toEqual(['unit 3 0 0', 'integration 1 0 0', 'contract 1 0 0', 'e2e 1 0 2'])
      expect(run.output.trim().split('\n').at(-1)).toMatch(/^ e2e/)
    })

    test("runs the root's globalSetup once", () => {
      expect(readFileSync(join(folder, 'starts'), 'utf8')).toBe('x')
    })
  })

  test('levels() gives the tests of types to `unit` under --typecheck', async () => {
    const folder: string = newProject(installation(), {
      'vitest.config.ts': config('levels()'),
      'tsconfig.json': '{}',
      'a.test-d.ts': PASSES,
    })
    // `true` is a checker that finds no error, and starts at once.
    const flags = ['--typecheck', '--typecheck.checker=true']

    const { output } = await runVitest(installation(), folder, flags)

    expect(rowsIn(output)).toEqual(['unit 1 0 0'])
  })

  describe('levels() with files that are misplaced', () => {
    let run: Run
    beforeAll(async () => {
      const projects = ['--project=stub', '--project=e2e', '--project=own']
      run = await runVitest(installation(), newProject(installation(), MISPLACED), projects)
    })

    test('fails a run whose tests all pass, and ends with a line that says so', () => {
      expect(run.code).toBe(1)
      expect(run.output.trim()).toMatch(/FAILED: 1 error outside the tests$/)
    })

    test('names the file in no level and the file in two', () => {
      expect(run.output).toMatch(/did not run:\n {2}deep\/stray.test.ts\nName/)
      expect(run.output).toContain('both/a.test.ts (contract, browser)')
    })

    test('names them once', () => {
      expect(run.output.match(/did not run:/g)).toHaveLength(1)
    })

    test.each([
      ['one level is run, with a reporter that prints no errors', ['--project=e2e', '--reporter=json']],
      ['it is all that a path filter finds', ['stray', '--passWithNoTests']],
    ])('fails for a stray when %s', async (_, args) => {
      const { code, output }: Run = await runVitest(
        installation(),
        newProject(installation(), MISPLACED),
        args,
      )

      expect(output).toMatch(/did not run:\n {2}deep\/stray.test.ts\nName/)
      expect(code).toBe(1)
    })
  })
}

/** vitest 3 and 4 have a mode for benchmarks. levels.integration.test.ts has the case for vitest 5. */
export function benchmarkModeCase(installation: () => Installation): void {
  test('levels() runs a benchmark once, in `unit`', async () => {
    const folder: string = newProject(installation(), {
      'vitest.config.ts': config('levels()'),
      'a.bench.ts': "import { bench } from 'vitest'\nbench('adds', () => {}, { time: 1, warmupTime: 1 })",
    })

    const { stdout } = await promisify(execFile)(
      installation().node,
      [vitestBin(installation()), 'bench', '--run'],
      {
        cwd: folder,
        env: bareEnv(),
      },
    )

    expect(new Set(stdout.match(/\w+(?=\| a.bench.ts)/g))).toEqual(new Set(['unit']))
  })
}
