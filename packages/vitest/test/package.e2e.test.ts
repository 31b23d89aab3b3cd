// Real runs of the build, on this workspace's vitest. tools/acceptance runs more, from the tarball and on each version.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { afterFileCases, guardCases, mswCase } from './guard-cases.ts'
import { newProject, runVitest } from './installation.ts'
import { levelCases } from './level-cases.ts'
import { linkedInstallation } from './linked-installation.ts'
import { config, testThat } from './project-files.ts'
import { reporterCases } from './reporter-cases.ts'
import { surveyCases } from './survey-cases.ts'
import { watchCase } from './watch-case.ts'
import { withVitestHost } from './with-vitest-host.ts'

const installation = withVitestHost(linkedInstallation())

guardCases(installation, ['--pool=forks', '--no-isolate'])
mswCase(installation, 'vitest.config.ts', ['--project=unit'])
afterFileCases(installation, ['--project=unit'])
levelCases(installation)
reporterCases(installation)
watchCase(installation)
surveyCases(installation, ['--pool=threads', '--no-isolate', '--no-file-parallelism'])

// This workspace's configs load the package from its source, where the guard is many files and not one bundle.
test('from the source, and without Vite’s module runner, a unit test that writes a file fails with its own line', async () => {
  const folder = newProject(installation(), {
    'vitest.config.ts': config('levels(), experimental: { viteModuleRunner: false }').replace(
      '@testlevels/vitest',
      join(import.meta.dirname, '../src/index.ts'),
    ),
    'a.unit.test.ts': testThat("writeFileSync('log.txt', '')", "import { writeFileSync } from 'node:fs'"),
  })

  const { code, output } = await runVitest(installation(), folder, ['--project=unit'])

  expect(output).toMatch(/may not write to log.txt.\nLine: .*\/a.unit.test.ts:3:/)
  expect(code).toBe(1)
})
