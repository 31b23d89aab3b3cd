import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import Module from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { rootCertificates } from 'node:tls'
import { Verifier } from '@pact-foundation/pact-core'

export interface Job {
  /** The text of a pact. */
  pact: string
  url: string
  timeoutMs: number
}

export type JobResult = { json: string } | { error: string }

// Node.js saves its compile cache at exit, which a process that is killed never reaches.
Module.flushCompileCache()

let removeFiles: () => void = () => {}

/**
 * Pact reads all of the system's certificates for each replay, which takes longer than the replay, and it needs none
 * for plain HTTP. It gets one, because some TLS libraries refuse an empty list.
 */
function skipSystemCertificates(folder: string): void {
  delete process.env.SSL_CERT_DIR
  process.env.SSL_CERT_FILE = join(folder, 'roots.pem')
  writeFileSync(process.env.SSL_CERT_FILE, rootCertificates[0] ?? '')
}

async function run({ pact, url, timeoutMs }: Job): Promise<JobResult> {
  try {
    const folder: string = mkdtempSync(join(tmpdir(), 'verify-double-'))
    removeFiles = () => rmSync(folder, { recursive: true, force: true })
    skipSystemCertificates(folder)
    const file: string = join(folder, 'pact.json')
    writeFileSync(file, pact)
    // Following a redirect would leave loopback, and would check the wrong response.
    const verifier = new Verifier({
      providerBaseUrl: url,
      pactUrls: [file],
      timeout: timeoutMs,
      followRedirects: false,
      logLevel: 'error',
    })
    return { json: await verifier.verify() }
  } catch (error) {
    // A failed verification is an error whose message is the result.
    const { message } = error as Error
    return message.startsWith('{') ? { json: message } : { error: message }
  } finally {
    removeFiles()
  }
}

process.on('message', (job: Job) => void run(job).then((result) => process.send?.(result)))

for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(event, () => {
    removeFiles()
    // `process.exit` would wait for a native call that is under way.
    process.kill(process.pid, 'SIGKILL')
  })
}
