import Sqlite from 'better-sqlite3'

export async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** The figure that this share of them does not exceed. */
export const rank = (share, figures) =>
  figures.toSorted((a, b) => a - b)[Math.ceil(share * figures.length) - 1]

export async function percentile(share, runs, work) {
  const times = []
  for (let run = 0; run < runs; run++) times.push(await timed(() => work(run)))
  return rank(share, times)
}

export const median = (work) => percentile(0.5, 41, work)

/** For baselines, which are plain SQL on the same data. */
export async function withDatabase(file, use) {
  const db = new Sqlite(file)
  try {
    return await use(db)
  } finally {
    db.close()
  }
}
