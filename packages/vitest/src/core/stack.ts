const VITEST = /[\\/]node_modules[\\/](vitest|vite|vite-node|tinypool|@vitest[\\/][^\\/]+)[\\/]/
const DEPENDENCY = /[\\/]node_modules[\\/]/
// Every snapshot environment has these methods, also one that the user wrote.
const SNAPSHOT_WRITE = /\.(save|remove)SnapshotFile /
const LOCATION = /^\s*at (?:async )?(?:.*? \()?((?:file:|\/|[A-Za-z]:[\\/]).*:\d+:\d+)\)?$/

/** The frames of a stack that are in files, which leaves out Node's own. */
export function framesOf(stack: string): string[] {
  return stack.split('\n').filter((line) => LOCATION.test(line))
}

/** Where the user's own code is in the frames, as `path:line:column`. */
export function ownLocation(frames: string[]): string | undefined {
  return locationOf(frames.find((frame) => !DEPENDENCY.test(frame)))
}

export function dependencyLocation(frames: string[]): string | undefined {
  return locationOf(frames.find((frame) => !VITEST.test(frame)))
}

export function isVitestAlone(frames: string[]): boolean {
  return frames.length > 0 && frames.every((frame) => VITEST.test(frame))
}

export function isSavingSnapshots(frames: string[]): boolean {
  return frames.some((frame) => SNAPSHOT_WRITE.test(frame))
}

function locationOf(frame: string | undefined): string | undefined {
  return frame && LOCATION.exec(frame)?.[1]?.replace(/^file:\/\//, '')
}
