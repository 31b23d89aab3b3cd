import { expect, test } from 'vitest'
import { ServerRegistry } from './server-registry.ts'

function setup() {
  const events: string[] = []
  const run = new ServerRegistry(async ({ project, version }) => {
    events.push(`start ${project} ${version}`)
    if (version === 'broken') throw new Error('a migration failed')
    return { stop: async () => events.push(`stop ${project} ${version}`) }
  })
  return { run, events, use: (project: string, version?: string) => run.for({ project, version }) }
}

test.each(['v1', undefined])(
  'projects with the same migrations, at version %s, share a server',
  async (version) => {
    const { use } = setup()

    expect(await use('shop', version)).toBe(await use('shop', version))
  },
)

test('other migrations get a server of their own, and the end of the run stops both', async () => {
  const { run, events, use } = setup()
  await use('shop', 'v1')
  await use('blog', 'v1')

  await run.stop()

  expect(events).toEqual(['start shop v1', 'start blog v1', 'stop shop v1', 'stop blog v1'])
})

test('changed migrations replace the server', async () => {
  const { events, use } = setup()
  await use('shop', 'v1')

  await use('shop', 'v2')

  expect(events).toEqual(['start shop v1', 'stop shop v1', 'start shop v2'])
})

test('a start that fails is tried once in a run, and again in the next, while other servers stay up', async () => {
  const { run, events, use } = setup()
  const useAll = () => Promise.allSettled([use('shop', 'broken'), use('shop', 'broken'), use('blog', 'v1')])
  await useAll()

  await run.forgetFailures()
  await useAll()
  await run.stop()

  expect(events).toEqual(['start shop broken', 'start blog v1', 'start shop broken', 'stop blog v1'])
})
