/** Knows who is calling. */
export interface Authenticator {
  /**
   * The id of the token's owner. Rejects with an `UnauthenticatedError` when the token is nobody's, and with
   * an `UnavailableError` when there is no telling.
   */
  identify(token: string): Promise<string>
}
