import type { Reply, Request } from './messages.ts'
import { programPath, type ScratchFolder, type StartedProgram } from './scratch-folder.ts'

export interface StartedVitest {
  send: (request: Request) => void
  isConnected: () => boolean
  /** Ends vitest, and all that it started. */
  end: () => Promise<void>
}

/** Starts the vitest of a folder. `receive` gets its replies, and a `failed` if it ends. */
export type StartVitest = (
  scratch: ScratchFolder,
  folder: string,
  receive: (reply: Reply) => void,
) => StartedVitest

export const startVitestChild: StartVitest = (scratch, folder, receive) => {
  const command: string[] = [process.execPath, programPath('vitest-child')]
  const { child, output, end }: StartedProgram = scratch.start(command, folder, { ipc: true })
  child
    .on('message', receive)
    .on('error', ({ message }) => receive({ type: 'failed', message }))
    .on('exit', () => receive({ type: 'failed', message: `vitest ended early: ${output()}` }))
  return { send: (request) => void child.send(request), isConnected: () => child.connected, end }
}
