import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { git } from '@testlevels/harness/working-copy'

const TURBO: string = fileURLToPath(import.meta.resolve('turbo/bin/turbo'))

const IS_JOB = /#(test|test:browser|pact:.+|accept:.+)$/
// turbo would narrow a lockfile change to the packages whose dependencies moved, and knows nothing of CI.
const TOUCHES_EVERYTHING = /^(pnpm-lock\.yaml|pnpm-workspace\.yaml|package\.json|\.github\/|\.ci\/)/

function askTurbo<Answer>(checkout: string, query: string): Answer {
  const json: string = execFileSync(process.execPath, [TURBO, 'query', query], {
    cwd: checkout,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    encoding: 'utf8',
    stdio: 'pipe',
  })
  return JSON.parse(json).data
}

const TASKS = 'items { fullName script }'
type Tasks = { items: { fullName: string; script?: string | null }[] }

/** turbo also lists the tasks for which a package has no script. Those would test nothing. */
function jobsAmong(tasks: Tasks['items']): string[] {
  return tasks
    .filter(({ fullName, script }) => script && IS_JOB.test(fullName) && !fullName.startsWith('//'))
    .map(({ fullName }) => fullName)
    .toSorted()
}

function allJobs(checkout: string): string[] {
  const { packages } = askTurbo<{ packages: { items: { tasks: Tasks }[] } }>(
    checkout,
    `{ packages { items { tasks { ${TASKS} } } } }`,
  )
  return jobsAmong(packages.items.flatMap(({ tasks }) => tasks.items))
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

/** The turbo tasks whose inputs the commits since `base` have changed. In doubt, all of them. */
export function selectJobs(checkout: string, base: string): string[] {
  const fork: string | undefined = forkPoint(checkout, base)
  if (!fork) return allJobs(checkout)
  const changed: string[] = git(checkout, ['diff', '-z', '--name-only', '--no-renames', fork, 'HEAD']).split(
    '\0',
  )
  if (changed.some((file) => TOUCHES_EVERYTHING.test(file))) return allJobs(checkout)

  const { affectedTasks } = askTurbo<{ affectedTasks: Tasks }>(
    checkout,
    `{ affectedTasks(base: "${fork}", head: "HEAD") { ${TASKS} } }`,
  )
  return jobsAmong(affectedTasks.items)
}
