import { buildIfStale } from '@testlevels/presets/build'

// The tools are imported late, because on a fresh clone they must be built first.
buildIfStale('matrix')
buildIfStale('vitest')
export const { drawHeatMap, exitCode, formatTable, readPatch, readPatches, tryBugs } =
  await import('@testlevels/matrix')
export const { LEVELS } = await import('@testlevels/vitest')
