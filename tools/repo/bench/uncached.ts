import assert from 'node:assert/strict'
import { globSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import { run } from '@testlevels/harness/scratch-checkout'
import { git } from '@testlevels/harness/working-copy'

const PROGRAMS_AND_CONTRACTS = '--filter=./packages/{poller,ipgetter,users,upload,contracts}'

interface Task {
  command: string
  cache: { status: 'HIT' | 'MISS' }
  execution?: { exitCode: number }
}

/** Times three runs with nothing cached, in both checkouts by turns. */
export async function benchUncached(today: string, earlier: string, commit: string): Promise<void> {
  async function compare(
    title: string,
    { rounds, atMost }: { rounds: number; atMost: number },
    seconds: (checkout: string) => Promise<number>,
  ): Promise<void> {
    const samples: Record<'today' | 'earlier', number[]> = await interleave(rounds, {
      today: () => seconds(today),
      earlier: () => seconds(earlier),
    })
    printHeading(`${title}, nothing cached`)
    const ratio = printSamples('today', samples.today, 's') / printSamples(commit, samples.earlier, 's')
    printTarget(`today over ${commit}`, ratio, { atMost })
  }

  await compare('The four programs and contracts', { rounds: 2, atMost: 0.65 }, (checkout) =>
    uncachedTurboTest(checkout, [PROGRAMS_AND_CONTRACTS]),
  )
  await compare('pnpm turbo test', { rounds: 2, atMost: 0.6 }, (checkout) => uncachedTurboTest(checkout, []))

  const cached: number[] = []
  while (cached.length < 5) cached.push(await turboTest(today, [], 'HIT'))
  printSamples('today, nothing changed', cached, 's')

  await compare('Every unit test, from the root', { rounds: 3, atMost: 0.6 }, async (checkout) => {
    clearCaches(checkout)
    const vitest: string = join(checkout, 'node_modules/.bin/vitest')
    return (await timed(() => run(checkout, [vitest, 'run', '--project', 'unit']))) / 1000
  })
}

/** Those of Vite, vitest and Node.js, and the saved Postgres clusters. */
function clearCaches(checkout: string): void {
  for (const cache of globSync('{.,exercises,*/*}/node_modules/{.cache,.vite,.vitest*}', { cwd: checkout })) {
    rmSync(join(checkout, cache), { recursive: true, force: true })
  }
}

function uncachedTurboTest(checkout: string, flags: string[]): Promise<number> {
  // This takes the builds, the reports and turbo's cache.
  git(checkout, ['clean', '-dx', '--force', '--exclude=node_modules'])
  clearCaches(checkout)
  return turboTest(checkout, flags, 'MISS')
}

async function turboTest(
  checkout: string,
  flags: string[],
  expected: Task['cache']['status'],
): Promise<number> {
  rmSync(join(checkout, '.turbo/runs'), { recursive: true, force: true })
  const ms: number = await timed(() => run(checkout, ['pnpm', 'turbo', 'test', '--summarize', ...flags]))
  const [summary = ''] = globSync(join(checkout, '.turbo/runs/*.json'))
  const tasks: Task[] = JSON.parse(readFileSync(summary, 'utf8')).tasks
  for (const { command, cache, execution } of tasks) {
    if (command !== '<NONEXISTENT>') assert.deepEqual([cache.status, execution?.exitCode], [expected, 0])
  }
  return ms / 1000
}
