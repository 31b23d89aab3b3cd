import { globSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { installedCopy, ROOT, run } from '@testlevels/harness/scratch-checkout'
import { commitAll, git } from '@testlevels/harness/working-copy'
import { shellBlocks } from '../../src/newcomer.ts'
import { assertScopeLeadsTo, type Registry } from './registry.ts'

const BLOCKS: string[] = shellBlocks('docs/releasing.md')
const FIRST_RELEASE = 'pnpm first-release'

const GIT_SETTINGS: Record<string, string> = {
  'user.name': 'scratch',
  'user.email': 'scratch@localhost',
  'commit.gpgSign': 'false',
  'tag.gpgSign': 'false',
  'core.hooksPath': '/dev/null',
}

/** Someone who releases from their own clone, with the commands of docs/releasing.md. */
export interface Owner {
  clone: string
  addChangeset: (name: string) => void
  /** Makes the first release's edits, or only sets the versions where the page no longer has a first release. */
  prepare: () => Promise<string>
  version: () => Promise<string>
  commitAndCheck: () => Promise<string>
  publish: () => Promise<string>
}

export async function releaseOwner(folder: string, registry: Registry): Promise<Owner> {
  const clone: string = await installedCopy(folder)
  for (const setting of Object.entries(GIT_SETTINGS)) git(clone, ['config', ...setting])
  writeFileSync(join(clone, '.npmrc'), registry.npmrc)
  commitAll(clone)

  const type = (command: string): Promise<string> => {
    const block: string | undefined = BLOCKS.find((each) => each.includes(command))
    if (!block) throw new Error(`docs/releasing.md has no block with "${command}"`)
    return run(clone, ['sh', '-e', '-c', block], { TURBO_CACHE_DIR: join(ROOT, '.turbo/cache') })
  }
  const version = (): Promise<string> => type('pnpm changeset version')

  return {
    clone,
    addChangeset: (name) => {
      writeFileSync(
        join(clone, '.changeset/change.md'),
        `---\n'@testlevels/${name}': minor\n---\n\nChange it.\n`,
      )
      commitAll(clone)
    },
    prepare: () => (BLOCKS.some((block) => block.includes(FIRST_RELEASE)) ? type(FIRST_RELEASE) : version()),
    version,
    commitAndCheck: () => type('pnpm check'),
    publish: async () => {
      // The workflow publishes from a checkout with no build, so each package's `prepack` must make its own.
      for (const build of globSync('packages/*/{dist,types}', { cwd: clone })) {
        rmSync(join(clone, build), { recursive: true })
      }
      await assertScopeLeadsTo(registry, clone)
      return type('pnpm changeset publish')
    },
  }
}
