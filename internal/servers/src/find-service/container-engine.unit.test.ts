import { expect, onTestFinished, test, vi } from 'vitest'
import { type Machine, requireContainerEngine } from './container-engine.ts'

const BARE: Machine = { env: {}, platform: 'linux', uid: 1000, home: '/home/ada', exists: () => false }

test.each([{}, { DOCKER_HOST: '' }])('says why there is no engine on a bare machine with %j', async (env) => {
  await expect(requireContainerEngine({ ...BARE, env })).rejects.toThrow(
    'no container engine: DOCKER_HOST is not set, and there is no Docker socket',
  )
})

test.each([
  '/var/run/docker.sock',
  '/runtime/docker.sock',
  '/run/user/1000/docker.sock',
  '/home/ada/.docker/run/docker.sock',
  '/home/ada/.docker/desktop/docker.sock',
  '/home/ada/.testcontainers.properties',
])('takes %s for a sign of an engine', async (file) => {
  const machine = { ...BARE, env: { XDG_RUNTIME_DIR: '/runtime' }, exists: (path: string) => path === file }

  await expect(requireContainerEngine(machine)).resolves.toBeUndefined()
})

test('leaves Windows, whose engine has no socket file, to testcontainers', async () => {
  await expect(requireContainerEngine({ ...BARE, platform: 'win32' })).resolves.toBeUndefined()
})

test("takes this process's DOCKER_HOST for a sign of an engine", async () => {
  vi.stubEnv('DOCKER_HOST', 'unix:///no/such/socket')
  onTestFinished(() => void vi.unstubAllEnvs())

  await expect(requireContainerEngine()).resolves.toBeUndefined()
})
