/** Takes the log, as lines of JSON. */
export interface LogStream {
  write: (lines: string) => unknown
}

/** Joins the lines of one turn of the event loop. A write to stderr blocks, and a busy turn has dozens. */
export function batched(stream: LogStream): LogStream {
  let pending = ''
  function flush(): void {
    stream.write(pending)
    pending = ''
  }
  return {
    write(line: string): void {
      if (pending === '') setImmediate(flush)
      pending += line
    },
  }
}
