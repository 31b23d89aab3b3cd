import assert from 'node:assert/strict'
import { globSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { timed } from '@testlevels/harness/benchmark'
import { run } from '@testlevels/harness/scratch-checkout'
import { git } from '@testlevels/harness/working-copy'

interface Task {
  command: string
  cache: { status: 'HIT' | 'MISS' }
}

/** The seconds that `pnpm turbo test` takes with no build, no report and no cache of turbo, Vite or Node.js. */
export function uncachedSeconds(checkout: string): Promise<number> {
  git(checkout, ['clean', '-dx', '--force', '--exclude=node_modules'])
  for (const cache of globSync('{.,exercises,*/*}/node_modules/{.cache,.vite,.vitest*}', { cwd: checkout })) {
    rmSync(join(checkout, cache), { recursive: true, force: true })
  }
  return turboTest(checkout, 'MISS')
}

/** The seconds that it takes again, with nothing changed. */
export function cachedSeconds(checkout: string): Promise<number> {
  return turboTest(checkout, 'HIT')
}

async function turboTest(checkout: string, expected: Task['cache']['status']): Promise<number> {
  rmSync(join(checkout, '.turbo/runs'), { recursive: true, force: true })
  const ms: number = await timed(() => run(checkout, ['pnpm', 'turbo', 'test', '--summarize']))
  const [summary = ''] = globSync(join(checkout, '.turbo/runs/*.json'))
  const tasks: Task[] = JSON.parse(readFileSync(summary, 'utf8')).tasks
  assert(tasks.every(({ command, cache }) => command === '<NONEXISTENT>' || cache.status === expected))
  return ms / 1000
}
