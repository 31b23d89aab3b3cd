import { EventEmitter } from 'node:events'
import { FakeClock } from '@testlevels/clock/testing'
import { expect, test, vi } from 'vitest'
import { AnsiTerminal, type TerminalHost } from './ansi-terminal.ts'

const AS_FOUND = { raw: false, alternateScreen: false, cursor: true, wrap: true }
const TAKEN = { raw: true, alternateScreen: true, cursor: false, wrap: false }

function setup({ inForeground = true, stdin = {} } = {}) {
  const job = { inForeground }
  const clock = new FakeClock()
  let output = ''
  let raw = false
  const isSet = (mode: number, atFirst: boolean) =>
    output.includes(`[?${mode}`)
      ? output.lastIndexOf(`[?${mode}h`) > output.lastIndexOf(`[?${mode}l`)
      : atFirst
  const modes = () => ({
    raw,
    alternateScreen: isSet(1049, false),
    cursor: isSet(25, true),
    wrap: isSet(7, true),
  })
  const modesWhileStopped: object[] = []

  const host = Object.assign(new EventEmitter(), {
    stdin: Object.assign(new EventEmitter(), {
      isTTY: true,
      setRawMode: (on: boolean) => (raw = on),
      readable: true,
      pause() {},
      resume() {},
      ...stdin,
    }),
    stdout: Object.assign(new EventEmitter(), {
      hasColors: () => false,
      write: (text: string) => (output += text),
    }),
    kill: () => void modesWhileStopped.push(modes()),
  })
  const terminal = new AnsiTerminal(host as unknown as TerminalHost, clock, () => job.inForeground)
  const [onSpace, redraw] = [vi.fn(), vi.fn()]
  const close = terminal.open({ onSpace, redraw })
  redraw.mockClear()
  const press = (keys: string) => host.stdin.emit('data', Buffer.from(keys))
  return { host, job, clock, terminal, modes, modesWhileStopped, onSpace, redraw, close, press }
}

test('puts the terminal back as it found it', () => {
  const { modes, close } = setup()
  expect(modes()).toEqual(TAKEN)

  close()

  expect(modes()).toEqual(AS_FOUND)
})

test('puts the screen back when the process exits unexpectedly', () => {
  const { host, modes } = setup()

  host.emit('exit')

  expect(modes()).toMatchObject({ alternateScreen: false, cursor: true, wrap: true })
})

test('hands the terminal to the shell on Ctrl-Z, and takes it again afterwards', () => {
  const { modes, modesWhileStopped, redraw, press } = setup()

  press('\x1a')

  expect([...modesWhileStopped, modes()]).toEqual([AS_FOUND, TAKEN])
  expect(redraw).toHaveBeenCalledOnce()
})

test('does the same when the stop comes as a signal', () => {
  const { host, modes, modesWhileStopped } = setup()

  host.emit('SIGTSTP')

  expect([...modesWhileStopped, modes()]).toEqual([AS_FOUND, TAKEN])
})

test('leaves the terminal alone in the background', () => {
  expect(setup({ inForeground: false }).modes()).toEqual(AS_FOUND)
})

test('leaves the terminal with the shell after Ctrl-Z and `bg`', () => {
  const { host, job, modes, press } = setup()
  host.kill = () => void (job.inForeground = false)

  press('\x1a')

  expect(modes()).toEqual(AS_FOUND)
})

test('takes the terminal within half a second of coming to the foreground', async () => {
  const { job, clock, modes } = setup({ inForeground: false })

  job.inForeground = true
  await clock.advance(500)

  expect(modes()).toEqual(TAKEN)
})

test('leaves no timer when it ends in the background', () => {
  const { clock, close } = setup({ inForeground: false })

  close()

  expect(clock.pendingTimers).toBe(0)
})

test.each([{ isTTY: false }, { readable: false }])('has no keyboard when standard input is %j', (stdin) => {
  expect(setup({ stdin }).terminal).toMatchObject({ hasKeyboard: false, hasScreen: true })
})

test('reports each press of the space bar, and no other key', () => {
  const { onSpace, press } = setup()

  press(' x ')

  expect(onSpace).toHaveBeenCalledTimes(2)
})

test.each(['q', '\x03'])('turns the key %j into an interrupt', (key) => {
  const { host, press } = setup()
  const interrupt = vi.fn()
  host.on('SIGINT', interrupt)

  press(key)

  expect(interrupt).toHaveBeenCalledOnce()
})

test('asks for a redraw when the terminal is resized', () => {
  const { host, redraw } = setup()

  host.stdout.emit('resize')

  expect(redraw).toHaveBeenCalledOnce()
})

test('takes a terminal that reports no size for 80 by 24', () => {
  expect(setup().terminal.size()).toMatchObject({ columns: 80, rows: 24 })
})
