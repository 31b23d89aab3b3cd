import { rmSync } from 'node:fs'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import { Program } from '@testlevels/harness/program'
import { linkedProject, VITEST } from '../test/linked-project.ts'
import { schemaOf } from './schema.ts'

const WITH_DATABASE: Record<string, string> = {
  'migrations/1.sql': schemaOf(50),
  'vitest.config.js': `import { postgres } from '@testlevels/postgres/plugin'
    export default { plugins: [postgres({ migrations: 'migrations' })] }`,
  'one.test.js': `import { testDatabase } from '@testlevels/postgres'
    import pg from 'pg'
    import { expect, test } from 'vitest'
    test('writes a row', async () => {
      const pool = new pg.Pool({ connectionString: (await testDatabase()).url })
      expect((await pool.query("insert into t1 (name) values ('new') returning id")).rows).toEqual([{ id: 6 }])
      await pool.end()
    })`,
}

const WITHOUT: Record<string, string> = {
  'vitest.config.js': 'export default {}',
  'one.test.js': `import { expect, test } from 'vitest'
    test('adds', () => expect(1 + 1).toBe(2))`,
}

/** What the database adds to a whole `vitest run`: the server's start and stop, and loading pg. */
export async function secondRun(): Promise<void> {
  printHeading('vitest run, on a project of one test and 50 tables')
  const folders: string[] = [WITH_DATABASE, WITHOUT].map(linkedProject)
  const [withDatabase = '', without = ''] = folders
  const sides = {
    ours: () => timed(() => vitestRun(withDatabase)),
    none: () => timed(() => vitestRun(without)),
  } as const
  try {
    printSamples('the run that migrates', (await interleave(1, sides)).ours, 'ms')
    const samples: Record<keyof typeof sides, number[]> = await interleave(7, sides)
    const ours: number = printSamples('a later run', samples.ours, 'ms')
    const none: number = printSamples('a project with no database', samples.none, 'ms')
    printTarget('the difference in ms', ours - none, { atMost: 1000 })
  } finally {
    for (const folder of folders) rmSync(folder, { recursive: true })
  }
}

async function vitestRun(cwd: string): Promise<void> {
  const { code, stdout, stderr } = await new Program([VITEST, 'run'], {
    cwd,
    env: { NODE_COMPILE_CACHE: undefined },
  }).exited
  if (code !== 0) throw new Error(`The run failed.\n${stdout}${stderr}`)
}
