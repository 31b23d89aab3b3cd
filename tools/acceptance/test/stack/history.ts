import { git } from '@testlevels/harness/working-copy'

/**
 * Why the test of the release at `commit` skips, if it does. A copy made from a template has a history of its
 * own, and can never run it. Throws where the commit should be there.
 */
export function reasonToSkip(checkout: string, commit: string, env: NodeJS.ProcessEnv): string | undefined {
  const { TEST_RELEASES: setting = '' } = env
  if (!['', 'required'].includes(setting)) {
    throw new Error(`TEST_RELEASES is "${setting}". Set it to "required", or leave it unset.`)
  }
  if (git(checkout, ['cat-file', '--batch-check=%(objecttype)'], commit).trim() === 'commit') return undefined

  if (git(checkout, ['rev-parse', '--is-shallow-repository']).trim() === 'true') {
    throw new Error(`This shallow clone lacks release ${commit}. Run: git fetch --unshallow`)
  }
  const reason = `The history lacks release ${commit}, as in a copy made from a template.`
  if (setting === 'required') throw new Error(`${reason} Unset TEST_RELEASES to skip its test.`)
  return reason
}
