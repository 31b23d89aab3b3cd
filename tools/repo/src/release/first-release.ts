// `pnpm first-release URL` makes every edit that the first release needs. It commits and publishes nothing.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { readChangesets } from '@changesets/read'
import { git, workingFiles } from '@testlevels/harness/working-copy'
import { firstReleaseEdits, RefusalError } from './first-release-edits.ts'
import { publishedPackages } from './workspace.ts'

function planEdits([url, ...extra]: string[]): Map<string, string> {
  if (url === undefined || extra.length > 0) {
    throw new RefusalError('Usage: pnpm first-release https://github.com/OWNER/REPO')
  }
  const edits: Map<string, string> = firstReleaseEdits(
    url,
    publishedPackages('.').map(({ folder }) => folder),
    { paths: workingFiles('.'), read: (path) => readFileSync(path, 'utf8') },
  )
  const uncommitted: string = git('.', ['status', '--porcelain', '--untracked-files=normal'])
  if (uncommitted) throw new RefusalError(`Commit or remove these changes first:\n${uncommitted}`)
  return edits
}

function pnpm(...args: string[]): void {
  if (spawnSync('pnpm', args, { stdio: 'inherit' }).status === 0) return
  console.error(`pnpm ${args.join(' ')} failed. To undo the edits, run: git restore . && git clean --force`)
  process.exit(1)
}

try {
  const edits: Map<string, string> = planEdits(process.argv.slice(2))
  for (const [path, text] of edits) writeFileSync(path, text)
  // With no changeset, `changeset version` fails.
  if ((await readChangesets('.')).length > 0) pnpm('changeset', 'version')
  pnpm('format', ...[...edits.keys()].filter((path) => path.endsWith('.json')))
  console.log('Review the edits. Then go on from step 2 of "Release by hand" in docs/releasing.md.')
} catch (error) {
  if (!(error instanceof RefusalError)) throw error
  console.error(`Nothing was edited. ${error.message}`)
  process.exitCode = 2
}
