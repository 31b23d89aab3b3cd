import { join } from 'node:path'
import { node20 } from '@testlevels/harness/node-20'
import { expect, test } from 'vitest'
import { runsOnNode20, type WorkspacePackage } from '@testlevels/repo/workspace'
import manifest from '../../../../package.json' with { type: 'json' }
import { newcomer, shellBlocks } from '../../src/newcomer.ts'
import { isUnderTest, packagesUnderTest } from '../../src/packages-under-test.ts'
import { doMainJob } from './main-jobs.ts'

/** A README that installs by name would get the last release. The clone's own tarball takes the name's place. */
function installCommands({ name, folder }: WorkspacePackage) {
  const [first = '', second = ''] = shellBlocks(join(folder, 'README.md'))[0]!.split('\n')
  if (!first.startsWith('npm install')) return { pack: first, install: second }

  expect(first.split(' ').at(-1)).toBe(name)
  return {
    pack: `npx -y ${manifest.packageManager} --filter ${name} pack`,
    install: first.replace(name, 'path/to/*.tgz'),
  }
}

test.each(packagesUnderTest())("$name does its main job after its README's commands", async (published) => {
  const { clone, project, globalBin, type } = await newcomer()
  const { pack, install } = installCommands(published)
  const isGlobal = install.includes('--global')

  await type(clone, pack)
  await type(isGlobal ? clone : project, install.replace('path/to', clone), {
    npm_config_engine_strict: String(runsOnNode20(published)),
  })

  const bin = isGlobal ? globalBin : join(project, 'node_modules/.bin')
  const node = runsOnNode20(published) ? await node20() : process.execPath
  await expect(doMainJob(published.folder, { project, bin, node })).resolves.toBeUndefined()
})

// Every package builds itself by the same script. poller has no dependency, and users has one with an install script.
test.each(['poller', 'users'].filter(isUnderTest))(
  '%s does its main job after the command that installs from a git URL',
  async (name) => {
    const { clone, project, type } = await newcomer()
    const commands = shellBlocks('docs/releasing.md').find((block) => block.includes('git+file'))!

    await type(project, commands.replace('/path/to/clone', clone).replaceAll('poller', name))

    const place = { project, bin: join(project, 'node_modules/.bin'), node: await node20() }
    await expect(doMainJob(`packages/${name}`, place)).resolves.toBeUndefined()
  },
)
