export interface JobTables {
  jobs: {
    id: string
    name: string
    payload: string
    /** Null once the job has failed for good. */
    runAt: number | null
    attempts: number
    lastError: string | null
  }
}
