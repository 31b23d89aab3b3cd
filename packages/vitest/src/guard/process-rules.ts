import type { SideEffect } from './side-effect.ts'
import { nativeBinding, type Rule } from './intercept.ts'

const MAX_COMMAND_LENGTH = 300

export function processRules(): Rule[] {
  const childProcess: typeof import('node:child_process') = process.getBuiltinModule('node:child_process')
  // The first of the arguments is the program.
  const spawning = ([options]: unknown[]): SideEffect =>
    starting((options as { args?: unknown[] }).args ?? [])
  const running = ([command, args]: unknown[]): SideEffect =>
    starting([command, ...(Array.isArray(args) ? args : [])])
  return [
    // spawn, exec, execFile, fork and cluster all end here.
    { owner: childProcess.ChildProcess.prototype, methods: ['spawn'], effect: spawning },
    { owner: childProcess, methods: ['spawnSync', 'execSync', 'execFileSync'], effect: running },
    { owner: nativeBinding('spawn_sync'), methods: ['spawn'], effect: spawning },
    { owner: process, methods: ['execve'], effect: running },
    // A thread has its own copy of Node's modules, in which the guard sees nothing.
    {
      owner: process.getBuiltinModule('node:worker_threads'),
      methods: ['Worker'],
      effect: ([script]) => ({
        needs: 'process',
        description: `start a worker thread: ${shortened(String(script))}`,
      }),
    },
  ]
}

function starting(command: unknown[]): SideEffect {
  // `fork` hands vitest's own long flags on to the child, and they would push the script out of the message.
  const flags: string = process.execArgv.map((flag) => ` ${flag}`).join('')
  return {
    needs: 'process',
    description: `start a process: ${shortened(command.join(' ').replace(flags, ''))}`,
  }
}

function shortened(text: string): string {
  return text.length > MAX_COMMAND_LENGTH ? `${text.slice(0, MAX_COMMAND_LENGTH)}...` : text
}
