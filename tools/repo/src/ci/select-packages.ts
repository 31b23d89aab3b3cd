import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { git } from '@testlevels/harness/working-copy'

const TURBO: string = fileURLToPath(import.meta.resolve('turbo/bin/turbo'))

// turbo would narrow a lockfile change to the packages whose dependencies moved, and knows nothing of CI.
const TOUCHES_EVERYTHING = /^(pnpm-lock\.yaml|pnpm-workspace\.yaml|package\.json|\.github\/|\.ci\/)/

function listPackages(checkout: string, base?: string): string[] {
  const flags: string[] = base ? ['--affected'] : []
  const json: string = execFileSync(process.execPath, [TURBO, 'ls', '--output=json', ...flags], {
    cwd: checkout,
    env: { ...process.env, TURBO_SCM_BASE: base, TURBO_SCM_HEAD: 'HEAD', TURBO_TELEMETRY_DISABLED: '1' },
    encoding: 'utf8',
    stdio: 'pipe',
  })
  const items: { name: string }[] = JSON.parse(json).packages.items
  return items.map(({ name }) => name).toSorted()
}

/** The commit that this work grew from. There is none after a first push, a force push or a shallow clone. */
function forkPoint(checkout: string, base: string): string | undefined {
  try {
    if (git(checkout, ['rev-parse', '--is-shallow-repository']).trim() === 'true') return undefined
    return git(checkout, ['merge-base', '--end-of-options', base, 'HEAD']).trim()
  } catch {
    return undefined
  }
}

/** The packages to test for the commits since `base`. In doubt, all of them. */
export function selectPackages(checkout: string, base: string): string[] {
  const fork: string | undefined = forkPoint(checkout, base)
  if (!fork) return listPackages(checkout)

  const changed: string[] = git(checkout, ['diff', '-z', '--name-only', '--no-renames', fork, 'HEAD'])
    .split('\0')
    .filter((file) => file && !file.endsWith('.md'))
  if (changed.length === 0) return []
  return listPackages(checkout, changed.some((file) => TOUCHES_EVERYTHING.test(file)) ? undefined : fork)
}
