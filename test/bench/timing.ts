export async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** The time within which that share of the runs ends. */
export async function percentile(share, runs, work) {
  const times = []
  for (let run = 0; run < runs; run++) times.push(await timed(() => work(run)))
  return times.sort((a, b) => a - b)[Math.ceil(share * runs) - 1]
}

export const median = (work) => percentile(0.5, 21, work)
