import assert from 'node:assert/strict'
import { join } from 'node:path'
import { Program } from '@testlevels/harness/program'

export const CLI: string = join(import.meta.dirname, '../dist/cli.js')
const PROBE: string = join(import.meta.dirname, 'probe.cjs')

export interface Sample {
  at: number
  cpuMs: number
  rssMb: number
}

export interface Measurement {
  wallMs: number
  cpuMs: number
  peakMb: number
  /** Two a second. */
  samples: Sample[]
  stdout: string
}

/** Runs `node ...args` in a bare environment, which it must leave with exit code 0. */
export async function measure(args: string[], stdin = ''): Promise<Measurement> {
  const start: number = performance.now()
  // A shell forks first: Linux counts the memory of the process that forked into the peak of its child.
  const program = new Program(['-c', '"$@"; exit $?', 'sh', process.execPath, '--require', PROBE, ...args], {
    command: 'sh',
  })
  program.child.stdin.end(stdin)
  const { code, stdout, stderr } = await program.exited
  const wallMs = performance.now() - start
  assert.equal(code, 0, stderr)
  return { wallMs, stdout, ...JSON.parse(String(/^USAGE (.*)/m.exec(stderr)?.[1])) }
}
