/** Runs a task once at a time. Calls that come meanwhile make one more run, so a drag never queues up requests. */
export function latestOnly(task: () => Promise<void>): () => void {
  let state: 'idle' | 'running' | 'wanted again' = 'idle'

  function run(): void {
    if (state !== 'idle') return void (state = 'wanted again')
    state = 'running'
    // A log that is closed under a request is no news to whoever closed it.
    void task()
      .catch(() => undefined)
      .then(() => {
        const isWanted = state === 'wanted again'
        state = 'idle'
        if (isWanted) run()
      })
  }
  return run
}
