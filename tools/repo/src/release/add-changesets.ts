// Changesets releases a package's dependents only through `dependencies`. An internal package is bundled
// instead, so this runs before every `pnpm changeset` and adds a patch release for each that bundles it.
import { writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { readChangesets } from '@changesets/read'
import { git } from '@testlevels/harness/working-copy'
import { bundledPackages, publishedPackages, type WorkspacePackage } from './workspace.ts'

/** Covers the change that nobody wrote a changeset for. A version that has no tag is not published yet. */
function changedSinceRelease({ name, version }: WorkspacePackage, { folder }: WorkspacePackage): boolean {
  const tag: string = git('.', ['tag', '--list', `${name}@${version}`]).trim()
  return tag !== '' && git('.', ['diff', '--name-only', tag, '--', `${folder}/src`, ':!*.test.ts']) !== ''
}

const pending: string[] = (await readChangesets('.')).flatMap(({ releases }) =>
  releases.map(({ name }) => name),
)

for (const published of publishedPackages('.')) {
  const changed: string[] = bundledPackages('.', published)
    .filter((internal) => pending.includes(internal.name) || changedSinceRelease(published, internal))
    .map(({ folder }) => `\`${folder}\``)
  if (changed.length === 0) continue

  writeFileSync(
    `.changeset/bundled-in-${basename(published.folder)}.md`,
    `---\n'${published.name}': patch\n---\n\nUpdate the code bundled from ${changed.join(', ')}.\n`,
  )
}
