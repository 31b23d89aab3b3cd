import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { PreparedBug } from './judge-bugs.ts'
import { type Probe, probesFor, withProbes } from './probes.ts'
import type { Tracer } from './trace.ts'
import type { ScratchCopy } from '../runner/scratch-copy.ts'

/** Gives each bug a marker file, which its probes write. Returns `undefined` if no bug can be traced. */
export function bugTracer(
  { root, working, textOf }: ScratchCopy,
  bugs: PreparedBug[],
  levels: readonly string[],
): Tracer<PreparedBug> | undefined {
  const folder: string = join(root, '.git/reached')
  mkdirSync(folder)
  const marks = new Map<PreparedBug, string>()
  const probes = new Map<Probe, string>()
  for (const [index, bug] of bugs.entries()) {
    if (bug.edits instanceof Error) continue
    const mark: string = join(folder, String(index))
    const own: Probe[] =
      probesFor([...bug.edits].map(([file, after]) => ({ file, before: working.read(file), after }))) ?? []
    for (const probe of own) probes.set(probe, mark)
    if (own.length > 0) marks.set(bug, mark)
  }

  function takeUnreached(): PreparedBug[] {
    const unreached: PreparedBug[] = [...marks].flatMap(([bug, mark]) => (existsSync(mark) ? [] : bug))
    for (const mark of marks.values()) rmSync(mark, { force: true })
    return unreached
  }
  return marks.size > 0 ? { levels, edits: withProbes(probes, textOf), takeUnreached } : undefined
}
