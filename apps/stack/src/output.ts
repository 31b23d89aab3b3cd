type Print = (line: string) => void

// pino's levels trace, debug and info: the log of each request.
const ROUTINE = /^\{"level":[123]0,/

/** Passes on a service's output. It leaves out the log of requests, which would scroll the link away. */
export function serviceOutput(name: string, print: Print): Print {
  return (line) => {
    if (!ROUTINE.test(line)) print(`[${name}] ${line}`)
  }
}

/** Passes on a line of the poller's only when it differs from the last one about that target. */
export function pollerOutput(print: Print): Print {
  const last = new Map<string, string>()
  return (line) => {
    const [target = '', state] = line.split(' -- ')
    if (state === undefined || last.get(target) !== line) print(`[poller] ${line}`)
    last.set(target, line)
  }
}
