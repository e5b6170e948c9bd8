import type { Credentials } from '#shared/accounts/sign-in'
import { personas, type Persona } from '#shared/demo/personas'
import { randomPassword } from '../accounts/passwords'
import { findUser } from '../accounts/users'
import { appointIfFirstOperator, lockPlatform } from '../companies/platform'
import type { Store } from '../database/store'
import { addCompanies } from './companies/add-companies'
import { addDiagnostics } from './diagnostics/add-diagnostics'
import { createDemo } from './open-demo'
import { addUsers } from './operator/add-users'
import type { ShowcasePart } from './scene'

/** In order: a part may refer to the rows of those before it. */
const parts: readonly ShowcasePart[] = [addCompanies, addUsers, addDiagnostics]

/**
 * The console's demo: the demo company, and around it a whole server for its owner to operate. It
 * turns billing on and sets passwords, so it is only for a database that holds nothing else.
 */
export async function openShowcase(store: Store, persona: Persona): Promise<Credentials> {
  const { email } = personas[persona]
  const { password, hash } = await randomPassword()
  await store.transaction(async (server) => {
    const db = server.acrossCompanies
    await lockPlatform(server)
    if (!(await findUser(db, personas.owner.email))) {
      const demo = await createDemo(server, {})
      await appointIfFirstOperator(server, demo.team.owner)
      for (const addPart of parts) await addPart(server, demo)
    }
    await db.updateTable('users').set({ passwordHash: hash }).where('email', '=', email).execute()
  })
  return { email, password }
}
