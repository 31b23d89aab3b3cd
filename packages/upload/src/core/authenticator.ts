/** Finds out which user a token belongs to. */
export interface Authenticator {
  /**
   * Resolves with the id of the token's owner. Rejects with an `UnauthenticatedError` if the token is
   * unknown, and with an `UnavailableError` if it cannot be checked.
   */
  identify(token: string): Promise<string>
}
