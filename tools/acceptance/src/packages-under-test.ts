import { basename } from 'node:path'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { publishedPackages, type WorkspacePackage } from '@testlevels/repo/workspace'

/** Whether this run tries `packages/<name>`. A package's own task names it in `ONLY_PACKAGE`. */
export const isUnderTest = (name: string): boolean => (process.env.ONLY_PACKAGE ?? name) === name

export const packagesUnderTest = (): WorkspacePackage[] =>
  publishedPackages(ROOT).filter(({ folder }) => isUnderTest(basename(folder)))
