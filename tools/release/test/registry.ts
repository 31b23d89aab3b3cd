import { once } from 'node:events'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runServer } from 'verdaccio'
import type { TestProject } from 'vitest/node'
import { installedCopy, run } from '@testlevels/harness/scratch-checkout'

export interface Release {
  /** A git repository that holds the workspace, built. */
  checkout: string
  /** An .npmrc that takes the scope from the loopback registry. All else comes from the user's own. */
  npmrc: string
  registry: string
  /** The oldest Node.js that the four programs promise to run on. */
  node20: string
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

async function installNode20(folder: string): Promise<string> {
  const name = `${process.platform === 'darwin' ? 'node-bin' : 'node'}-${process.platform}-${process.arch}`
  mkdirSync(folder)
  await run(folder, ['npm', 'install', '--prefix=.', '--prefer-offline', `${name}@20.20.2`])
  return join(folder, 'node_modules', name, 'bin/node')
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
    const [checkout, node20] = await Promise.all([
      installedCopy(join(folder, 'checkout')),
      installNode20(join(folder, 'node20')),
    ])
    writeFileSync(join(checkout, '.npmrc'), npmrc)
    // A developer may be logged in to the public registry. Nothing is published unless the scope leads here.
    const target: string = (await run(checkout, ['pnpm', 'config', 'get', '@testlevels:registry'])).trim()
    if (target !== `http:${host}`) throw new Error(`Your settings send @testlevels to ${target}`)
    await run(checkout, ['pnpm', 'changeset', 'publish', '--no-git-tag'])

    project.provide('release', { checkout, npmrc, registry: target, node20 })
    return tearDown
  } catch (error) {
    tearDown()
    throw error
  }
}
