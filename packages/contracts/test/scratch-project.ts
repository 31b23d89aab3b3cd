import { mkdir, realpath, symlink, writeFile } from 'node:fs/promises'
import Module from 'node:module'
import { dirname, join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { onTestFinished, vi } from 'vitest'

export type Files = Record<string, string | Buffer>

const GLOBALS = ['window', 'self', 'location', 'localStorage', 'sessionStorage', '__setupWorker']

/** Node.js reads NODE_PATH once, as it starts. This makes it look again. */
const rereadNodePath = (): void => Reflect.get(Module, '_initPaths')()

/**
 * Someone else's project, as the working folder until the test ends. `packages` are linked from our own
 * node_modules. To load a module changes the environment and the globals, so those are put back too.
 */
export async function scratchProject(files: Files, packages: string[] = []): Promise<string> {
  const folder: string = await scratchFolder()
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true })
    await writeFile(join(folder, name), content)
  }
  for (const name of packages) {
    await mkdir(join(folder, 'node_modules'), { recursive: true })
    const installed: string = await realpath(join(import.meta.dirname, '../node_modules', name))
    await symlink(installed, join(folder, 'node_modules', name), 'junction')
  }

  const cwd: { mockRestore(): void } = vi.spyOn(process, 'cwd').mockReturnValue(folder)
  const env: NodeJS.ProcessEnv = { ...process.env }
  const globals: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(globalThis)
  // pnpm points it at every package of the workspace, so a project that has no Vite would find ours.
  delete process.env.NODE_PATH
  rereadNodePath()
  onTestFinished(() => {
    cwd.mockRestore()
    for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name]
    Object.assign(process.env, env)
    rereadNodePath()
    for (const name of GLOBALS) {
      Reflect.deleteProperty(globalThis, name)
      if (globals[name]) Object.defineProperty(globalThis, name, globals[name])
    }
  })
  return folder
}
