type Environment = Record<string, string | undefined>

/** Proxies, brokers and filters: each would change what Pact checks, or send it elsewhere. */
const UNWANTED = /^PACT_(?!PREBUILD_)|_PROXY$|^NODE_OPTIONS$|^LOG_LEVEL$/i

/** The environment of Pact's verifier, given the user's. */
export function verifierEnvironment(env: Environment): Environment {
  const kept: [string, string | undefined][] = Object.entries(env).filter(([name]) => !UNWANTED.test(name))
  return { ...Object.fromEntries(kept), PACT_DO_NOT_TRACK: 'true', NO_PROXY: '*' }
}
