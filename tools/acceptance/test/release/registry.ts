import { once } from 'node:events'
import { cpSync, globSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runServer } from 'verdaccio'
import type { TestProject } from 'vitest/node'
import { installedCopy, ROOT, run } from '@testlevels/harness/scratch-checkout'

export interface Release {
  /** An .npmrc that takes the scope from the loopback registry. All else comes from the user's own. */
  npmrc: string
  registry: string
}

declare module 'vitest' {
  interface ProvidedContext {
    release: Release
  }
}

async function startRegistry(storage: string): Promise<Server> {
  const config = {
    storage,
    self_path: storage,
    uplinks: {},
    packages: { '@testlevels/*': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'fatal' },
  }
  const server: Server = await runServer(config as Parameters<typeof runServer>[0])
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

/** turbo has built the packages already. The tests of the install commands are where they build themselves. */
function copyBuilds(checkout: string): void {
  for (const build of globSync('packages/*/{dist,types}', { cwd: ROOT })) {
    cpSync(join(ROOT, build), join(checkout, build), { recursive: true })
  }
}

/** Publishes a copy of the workspace to verdaccio on loopback, with the command that a real release runs. */
export default async function publish(project: TestProject): Promise<() => void> {
  const folder: string = realpathSync(mkdtempSync(join(tmpdir(), 'testlevels-')))
  const server: Server = await startRegistry(join(folder, 'storage'))
  const tearDown = (): void => {
    server.close().closeAllConnections()
    rmSync(folder, { recursive: true, force: true })
  }

  try {
    const host = `//127.0.0.1:${(server.address() as AddressInfo).port}/`
    const npmrc = `@testlevels:registry=http:${host}\n${host}:_authToken=anonymous\n`
    const checkout: string = await installedCopy(join(folder, 'checkout'))
    copyBuilds(checkout)
    writeFileSync(join(checkout, '.npmrc'), npmrc)
    // A developer may be logged in to the public registry. Nothing is published unless the scope leads here.
    const target: string = (await run(checkout, ['pnpm', 'config', 'get', '@testlevels:registry'])).trim()
    if (target !== `http:${host}`) throw new Error(`Your settings send @testlevels to ${target}`)
    await run(checkout, ['pnpm', 'changeset', 'publish', '--no-git-tag'], {
      PNPM_CONFIG_IGNORE_SCRIPTS: 'true',
    })

    project.provide('release', { npmrc, registry: target })
    return tearDown
  } catch (error) {
    tearDown()
    throw error
  }
}
