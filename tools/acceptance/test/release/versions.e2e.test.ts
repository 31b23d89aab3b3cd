import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { commitAll, git } from '@testlevels/harness/working-copy'
import { expect, test } from 'vitest'
import { publishedPackages } from '@testlevels/repo/workspace'
import { installedCopy, run } from '@testlevels/harness/scratch-checkout'

/** A checkout in which every package has just been released. */
async function setup() {
  const checkout = await installedCopy(await scratchFolder())
  git(checkout, ['rm', '--ignore-unmatch', '.changeset/*.md'])
  commitAll(checkout)
  const tags = () => publishedPackages(checkout).map(({ name, version }) => `${name}@${version}`)
  const released = tags()
  for (const tag of released) git(checkout, ['tag', '--no-sign', tag])

  return {
    edit: (file: string) => appendFileSync(join(checkout, file), '// Changed.\n'),
    addChangeset: (name: string) =>
      writeFileSync(
        join(checkout, '.changeset/change.md'),
        `---\n'@testlevels/${name}': minor\n---\n\nChange it.\n`,
      ),
    newVersions: async () => {
      commitAll(checkout)
      await run(checkout, ['pnpm', 'changeset', 'version'])
      return tags().flatMap((tag) => (released.includes(tag) ? [] : tag.split(/[/@]/)[2]))
    },
  }
}

test('a changeset for one package releases that package alone', async () => {
  const { addChangeset, edit, newVersions } = await setup()
  addChangeset('ipgetter')
  edit('internal/runtime/src/time/clock.unit.test.ts')

  expect(await newVersions()).toEqual(['ipgetter'])
})

test('a changeset for an internal package releases those that bundle it', async () => {
  const { addChangeset, newVersions } = await setup()
  addChangeset('service')

  expect(await newVersions()).toEqual(['upload', 'users'])
})

test('a change to an internal package releases those that bundle it, even with no changeset', async () => {
  const { edit, newVersions } = await setup()
  edit('internal/service/src/http/serve.ts')

  expect(await newVersions()).toEqual(['upload', 'users'])
})
