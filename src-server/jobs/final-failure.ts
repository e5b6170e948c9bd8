/** Thrown by a job that would only fail in the same way again. It waits for an operator's retry. */
export class FinalFailure extends Error {}
