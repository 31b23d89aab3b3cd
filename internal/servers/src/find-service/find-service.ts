export interface Running<Address> {
  address: Address
  /** Where it came from, for the line that the run prints. No secret belongs here. */
  description: string
  stop: () => Promise<unknown>
}

/** The ways to get one real service. `container` and `local` reject with the reason when they cannot. */
export interface ServiceSources<Address> {
  name: string
  /** The address from the `TEST_*` variables, if they are set. */
  given: Address | undefined
  container: () => Promise<Running<Address>>
  local?: () => Promise<Running<Address>>
  /** Fail, rather than skip, when there is no way to get it. */
  neverSkipped?: boolean
  /** What to do when there is none, as a sentence. */
  remedy?: string
}

/** Plain data, so that a global set-up can `provide` it to the tests. */
export type Availability<Address> = { address: Address } | { skipped: string }

export interface FoundService<Address> {
  availability: Availability<Address>
  stop: () => Promise<unknown>
}

export interface SearchOptions {
  /** The value of TEST_SERVICES. */
  policy: string | undefined
  print: (line: string) => void
}

const nothingToStop = async (): Promise<void> => {}

/** Finds a real service for a test run: the one given, else a container, else a local one. Says which. */
export async function findService<Address>(
  { name, given, container, local, neverSkipped, remedy }: ServiceSources<Address>,
  { policy, print }: SearchOptions = { policy: process.env.TEST_SERVICES, print: console.log },
): Promise<FoundService<Address>> {
  if (policy && policy !== 'required' && policy !== 'containers') {
    throw new Error(`TEST_SERVICES is "required", "containers" or unset, not "${policy}"`)
  }
  if (given !== undefined) {
    print(`${name}: the server given in the environment`)
    return { availability: { address: given }, stop: nothingToStop }
  }

  const reasons: string[] = []
  for (const start of local && policy !== 'containers' ? [container, local] : [container]) {
    try {
      const { address, description, stop } = await start()
      print(`${name}: ${description}`)
      return { availability: { address }, stop }
    } catch (error) {
      reasons.push(error instanceof Error ? error.message : String(error))
    }
  }

  const reason = `no ${name} to test against (${reasons.join('; ')})${remedy ? `. ${remedy}` : ''}`
  if (policy) throw new Error(`TEST_SERVICES=${policy}, but there is ${reason}`)
  if (neverSkipped) throw new Error(`There is ${reason}`)
  print(`${name}: skipped, ${reason}`)
  return { availability: { skipped: reason }, stop: nothingToStop }
}
