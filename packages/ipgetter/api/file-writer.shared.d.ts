/**
 * A source of this machine's public address. `ipGetterSuite`, from `/testing`, checks an implementation.
 *
 * @example
 * const router: IPGetter = { getIP: async (signal) => askMyRouter(signal) }
 */
interface IPGetter {
    /** Resolves with an IPv4 or IPv6 address. When `signal` aborts, it gives up and rejects with the reason. */
    getIP(signal?: AbortSignal): Promise<string>;
}
/** One provider gave no address. The message says why, and quotes no free text that the provider sent. */
declare class ProviderError extends Error {
    name: string;
    /** How long the provider asked to be left alone, if it sent Retry-After. */
    readonly retryAfterMs: number | undefined;
    constructor(message: string, options?: ErrorOptions & {
        retryAfterMs?: number;
    });
}

/**
 * Where the address is kept. `fileWriterSuite`, from `/testing`, checks an implementation against this.
 *
 * @example
 * await saveIP('/ip', { writer: myKeyValueStore })
 */
interface FileWriter {
    /** The file's text, or `undefined` if there is no such file. */
    read(path: string): Promise<string | undefined>;
    /** Replaces the whole text in one step, making the file and its folder if need be. */
    write(path: string, text: string): Promise<void>;
    /** Removes the file, if there is one. */
    remove(path: string): Promise<void>;
}
/** A file could not be read or changed. It is as it was before. */
declare class FileError extends Error {
    name: string;
}

export { ProviderError as P, FileError as a };
export type { FileWriter as F, IPGetter as I };
