/** An open connection to a server, for the checks that speak a protocol of their own. */
export interface Connection {
  write(bytes: Uint8Array): void
  /** Resolves with the next bytes to arrive. Rejects if the connection ends first. */
  read(): Promise<Buffer>
  /** Goes on in TLS, whatever the server's certificate. */
  startTls(): Connection
}
