// turbo runs tasks side by side, and benchmarks that share the cores measure each other. Loaded with
// `node --import`, this waits until no other benchmark runs. The lock is a port, so no crash can leave it held.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout } from 'node:timers/promises'

const PORT = 28_417
const PATIENCE_MINUTES = 60

async function lock(): Promise<boolean> {
  try {
    await once(createServer().listen(PORT, '127.0.0.1').unref(), 'listening')
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false
    throw error
  }
}

for (let seconds = 0; !(await lock()); seconds++) {
  if (seconds === 0) console.log(`Waiting for the benchmark that holds port ${PORT}`)
  if (seconds > PATIENCE_MINUTES * 60)
    throw new Error(`Port ${PORT} was held for ${PATIENCE_MINUTES} minutes`)
  await setTimeout(1000)
}
