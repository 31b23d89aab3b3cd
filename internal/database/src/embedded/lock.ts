import { randomBytes, randomInt } from 'node:crypto'
import { once } from 'node:events'
import { mkdir, readdir, rename, rm, symlink } from 'node:fs/promises'
import { createServer, type Server } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { isListening } from './ports.ts'

export type Unlock = () => Promise<void>

const ATTEMPTS = 5

/** A socket's whole path must fit in 104 bytes. */
const LONGEST_FOLDER = 80

/**
 * Locks `folder`, or resolves with undefined if a living process holds it.
 *
 * Node has no flock, and a pid in a file can be reused. So a holder listens on a socket in the folder: the
 * kernel closes that however the process ends, and anyone can tell by connecting.
 */
export async function lock(folder: string): Promise<Unlock | undefined> {
  await mkdir(folder, { recursive: true, mode: 0o700 })
  const shortPath: string =
    Buffer.byteLength(folder) > LONGEST_FOLDER ? `/tmp/testlevels-${uniqueName()}` : folder
  if (shortPath !== folder) await symlink(folder, shortPath)
  try {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const unlock: Unlock | undefined = await contend(folder, shortPath)
      if (unlock) return unlock
      // Two that arrive together see each other and both withdraw. Chance decides who is back first.
      await sleep(randomInt(10, 80))
    }
    return undefined
  } finally {
    if (shortPath !== folder) await rm(shortPath)
  }
}

/** Each announces itself before it looks for others, so of any two at least one sees the other. */
async function contend(folder: string, shortPath: string): Promise<Unlock | undefined> {
  const name: string = uniqueName()
  const server: Server = createServer((socket) => socket.destroy()).unref()
  await once(server.listen(join(shortPath, `.${name}`)), 'listening')
  // Announced only now: a socket that exists but does not listen yet would be taken for a dead one.
  await rename(join(folder, `.${name}`), join(folder, name))
  const unlock: Unlock = async () => {
    server.close()
    await rm(join(folder, name), { force: true })
  }

  for (const other of await readdir(folder)) {
    if (other === name || other.startsWith('.')) continue
    if (await isListening({ path: join(shortPath, other) })) return unlock().then(() => undefined)
    await rm(join(folder, other), { force: true })
  }
  return unlock
}

function uniqueName(): string {
  return randomBytes(8).toString('hex')
}
