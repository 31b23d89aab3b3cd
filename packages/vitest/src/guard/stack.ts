const path: typeof import('node:path') = process.getBuiltinModule('node:path')
const { unescape } = process.getBuiltinModule('node:querystring')

const VITEST = /[\\/]node_modules[\\/](vitest|vite|vite-node|tinypool|@vitest[\\/][^\\/]+)[\\/]/
const DEPENDENCY = /[\\/]node_modules[\\/]/
// Every snapshot environment has these methods, also one that the user wrote.
const SNAPSHOT_WRITE = /\.(save|remove)SnapshotFile /
const LOCATION = /^\s*at (?:async )?(?:.*? \()?((?:file:|\/|[A-Za-z]:[\\/]).*:\d+:\d+)\)?$/

// fetch alone is some thirty frames deep.
const STACK_DEPTH = 100
// Taken now, because a test may put a mock in its place.
const { Error } = globalThis

/** V8 turns the stack into text only when it is read, so this is cheap. */
export function captureStack(): Error {
  const limit: number = Error.stackTraceLimit
  Error.stackTraceLimit = STACK_DEPTH
  const trace = new Error()
  Error.stackTraceLimit = limit
  return trace
}

/** The frames of a stack from `captureStack`, without Node's and the guard's. `mapped` is how many of the user's get their true line. */
export function callersIn(trace: { stack?: string }, { mapped = Infinity } = {}): string[] {
  const frames: string[] = textOf(trace, mapped)
    .split('\n')
    .filter((line) => LOCATION.test(line))
  const folderOf = (frame: string | undefined): string => path.dirname(locationOf(frame) ?? '')
  // The first frame is `captureStack`. Bundled or not, its folder holds only the guard and the guard's tests.
  const guardFolder: string = folderOf(frames[0])
  const name: string = path.basename(guardFolder)
  return frames.filter(
    (frame) => !frame.includes(name) || folderOf(frame) !== guardFolder || frame.includes('.test.ts:'),
  )
}

/** vitest would look for the source map of each frame, which is slow. Only the user's own frames need one. */
function textOf(trace: { stack?: string }, mapped: number): string {
  const withSourceMaps = Reflect.get(Error, 'prepareStackTrace') as typeof Error.prepareStackTrace | undefined
  let left: number = mapped
  Error.prepareStackTrace = (error, sites) =>
    sites
      .map((site, index) => {
        const file: string = site.getFileName() ?? 'node:'
        if (file.startsWith('node:') || (index > 0 && file === sites[0]?.getFileName())) return ''
        if (index === 0 || left === 0 || !withSourceMaps || DEPENDENCY.test(file)) {
          return `    at ${(site as { toString: () => string }).toString()}`
        }
        const text: string = withSourceMaps(error, [site])
        if (userLocation(text.split('\n').slice(-1))) left--
        return text
      })
      .join('\n')
  try {
    return trace.stack ?? ''
  } finally {
    Reflect.set(Error, 'prepareStackTrace', withSourceMaps)
  }
}

/** Where the user's own code is in the frames, as `path:line:column`. */
export function userLocation(frames: string[]): string | undefined {
  return locationOf(frames.find((frame) => !DEPENDENCY.test(frame)))
}

export function dependencyLocation(frames: string[]): string | undefined {
  return locationOf(frames.find((frame) => !VITEST.test(frame)))
}

/** The file whose top level is running, in a stack that was taken during an import. Below it, vitest is loading it. */
export function moduleBeingLoaded(frames: string[]): string | undefined {
  const loader: number = frames.findIndex((frame) => VITEST.test(frame))
  return locationOf(frames.at(loader > 0 ? loader - 1 : -1))?.replace(/:\d+:\d+$/, '')
}

export function isVitestAlone(frames: string[]): boolean {
  return frames.length > 0 && frames.every((frame) => VITEST.test(frame))
}

/** Reads the stack without source maps, which are slow to load. Its lines are of no use afterwards. */
export function isCalledByVitest(trace: Error): boolean {
  const [caller = ''] = callersIn(trace, { mapped: 0 })
  return VITEST.test(caller)
}

export function isSavingSnapshots(frames: string[]): boolean {
  return frames.some((frame) => SNAPSHOT_WRITE.test(frame))
}

function locationOf(frame: string | undefined): string | undefined {
  const location: string | undefined = frame && LOCATION.exec(frame)?.[1]
  if (!location?.startsWith('file://')) return location
  // Without Vite's module runner, vitest adds a query to the URL of a test file.
  return unescape(location.slice('file://'.length).replace(/\?.*(?=:\d+:\d+$)/, ''))
}
