import { buildIfStale } from '@testlevels/presets/build'

// The tool is imported late, because on a fresh clone it must be built first.
buildIfStale('matrix')
export const { drawHeatMap, exitCode, formatTable, readPatch, readPatches, tryBugs } =
  await import('@testlevels/matrix')
