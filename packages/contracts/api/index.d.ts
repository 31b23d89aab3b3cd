/** What must be true of the provider before an interaction: its `given`. */
interface ProviderState {
    name: string;
    params: Record<string, unknown>;
}
/** One difference between what a pact expects and what was answered. */
interface Mismatch {
    /** `status`, `header Content-Type`, `body $.user.id`, or the request when there was no answer at all. */
    place: string;
    problem: string;
    expected: string;
    found: string;
}
type Outcome = {
    status: 'passed';
} | {
    status: 'failed';
    mismatches: Mismatch[];
} | {
    status: 'not checked';
    reason: string;
};
type InteractionReport = {
    description: string;
    states: ProviderState[];
} & Outcome;
interface PactReport {
    file: string;
    consumer: string;
    provider: string;
    interactions: InteractionReport[];
}
/** The result of `verifyDouble`, in the order of the files and of the interactions in them. */
interface Report {
    pacts: PactReport[];
    /** Handlers that no interaction reached, such as `DELETE /users/:id`: claims that nobody checks. */
    unreached: string[];
}

/**
 * The handlers do not do what the pacts say. The message is the whole report, as `verify-double` prints it.
 *
 * @example
 * if (error instanceof DriftError) console.log(error.report.unreached)
 */
declare class DriftError extends Error {
    name: string;
    readonly report: Report;
    constructor(report: Report, strict: boolean);
}

/** A handler from msw 2 or 3. Only its shape is named, so that this package needs no copy of msw. */
type Handler = {
    run(args: never): unknown;
} | {
    predicate(args: never): unknown;
};
/** An array of handlers, or a function that returns the handlers for an interaction's provider states. */
type Handlers = readonly Handler[] | ((states: ProviderState[]) => readonly Handler[] | Promise<readonly Handler[]>);

interface VerifyDoubleOptions {
    /** Pact files, V2 to V4: paths or `file:` URLs. */
    pacts: readonly (string | URL)[];
    handlers: Handlers;
    /** The origin that the handlers expect, with a base path if they have one. Relative paths need none. */
    origin?: string;
    /** Also fail if there is a handler that no interaction reaches. */
    strict?: boolean;
    /** How long the handlers may take over one interaction: 10 seconds unless set, an hour at most. */
    timeoutMs?: number;
}
/**
 * Replays every HTTP interaction of the pacts against msw handlers, with Pact's own verifier. Rejects with a
 * `DriftError` if they differ, and with another error if there was nothing to check.
 *
 * @example
 * test('the handlers do what the pact says', async () => {
 *   await verifyDouble({ pacts: ['pacts/web-users.json'], handlers, origin: 'https://users.example.com' })
 * })
 */
declare function verifyDouble(options: VerifyDoubleOptions): Promise<Report>;

export { DriftError, verifyDouble };
export type { Handlers, Mismatch, ProviderState, Report, VerifyDoubleOptions };
