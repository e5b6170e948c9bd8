import { z } from 'zod'
import { Refusal } from '#shared/problems/problem'
import { activityProjections } from '../activity/projections'
import { createKeptAnswers } from '../api/kept-answers'
import { createOpenedFiles } from '../attachments/opened-files'
import type { Touch } from '../changes'
import { contactProjections } from '../contacts/projections'
import { openDatabase, removeDatabase, type Database } from '../storage/database'
import { storedValue } from '../storage/values'
import { ticketProjections } from '../tickets/projections'
import { createCursors } from './cursors'
import { createErasure } from './erasure'
import { cacheFormat } from './format'
import { createShadows } from './shadows'
import { createRowReader, createRowWriter } from './tables'

/** The cache is disposable: one from a newer version is simply begun anew. */
function openOrReplace(file: string): Database {
  try {
    return openDatabase(file, cacheFormat)
  } catch (error) {
    if (!(error instanceof Refusal && error.has('newer-data'))) throw error
    removeDatabase(file)
    return openDatabase(file, cacheFormat)
  }
}

export function openCache(file: string, touch: Touch) {
  const db = openOrReplace(file)
  try {
    const rows = createRowReader(db)
    const erasure = createErasure(db)
    const writer = createRowWriter(
      db,
      {
        ...ticketProjections(db),
        ...contactProjections(db),
        ...activityProjections(db, erasure.schedule),
      },
      touch,
    )
    return {
      db,
      rows,
      writer,
      shadows: createShadows(db, rows, writer),
      cursors: createCursors(db),
      answers: createKeptAnswers(db),
      erasure,
      openedFiles: createOpenedFiles(db),
      lastSyncedAt: storedValue(db, 'last-synced-at', z.number()),
    }
  } catch (error) {
    db.close()
    throw error
  }
}

export type Cache = ReturnType<typeof openCache>
