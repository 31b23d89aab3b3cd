import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isQuotedFrom, type Step } from '@testlevels/repo/steps'
import type { Exit } from '@testlevels/harness/program'
import { runProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect } from 'vitest'
import { writeFiles } from '../../src/user-project.ts'

/** Runs one command as if in a terminal that stays open: `$1` is a folder that keeps its variables and its place. */
const TERMINAL = `
  exec 2>&1
  state=$1 command=$2
  . "$state/variables"
  trap 'export -p > "$state/variables"; printf %s "$PWD" > "$state/folder"' EXIT
  set -e
  eval "$command"`

/** Does what a page says, starting in `folder`. Fails at the first step that does not go as the page says. */
export async function follow(steps: Step[], folder: string, env: NodeJS.ProcessEnv): Promise<void> {
  const state: string = await scratchFolder()
  writeFiles(state, { variables: '', folder })

  for (const step of steps) {
    const cwd: string = readFileSync(join(state, 'folder'), 'utf8')
    if (step.kind !== 'run') {
      edit(cwd, step)
      continue
    }
    const args: string[] = ['-c', TERMINAL, 'bash', state, step.command]
    const { code, stdout }: Exit = await runProgram(args, {
      command: 'bash',
      cwd,
      env: { ...env, NO_COLOR: '1' },
    })
    const transcript = `$ ${step.command}\n${stdout}`
    expect(code, `${transcript}\nThe exit code`).toBe(step.exitCode)
    expect(isQuotedFrom(step.output ?? '', stdout), `${transcript}\nThe page quotes:\n${step.output}`).toBe(
      true,
    )
  }
}

function edit(folder: string, step: Exclude<Step, { kind: 'run' }>): void {
  const file: string = join(folder, step.path)
  if (step.kind === 'change') {
    const pieces: string[] = readFileSync(file, 'utf8').split(step.before)
    expect(pieces, `${step.path} must have these lines once:\n${step.before}`).toHaveLength(2)
    writeFileSync(file, pieces.join(step.after))
  } else if (step.kind === 'append') {
    appendFileSync(file, `\n${step.text}`)
  } else {
    writeFiles(folder, { [step.path]: step.text })
  }
}
