/** The invented people as whom the console's demo can be tried. */
export const personas = {
  owner: { name: 'Nora Lindqvist', email: 'nora@tallyloft.example' },
  admin: { name: 'Sam Okafor', email: 'sam@tallyloft.example' },
  manager: { name: 'Camille Weiss', email: 'camille@tallyloft.example' },
  agent: { name: 'Iryna Melnyk', email: 'iryna@tallyloft.example' },
  communicator: { name: 'Priya Raman', email: 'priya@tallyloft.example' },
  viewer: { name: 'Tomas Novak', email: 'tomas@tallyloft.example' },
  expiringOwner: { name: 'Ines Baptista', email: 'ines@fernhollow.example' },
  expiredOwner: { name: 'Henrik Dahl', email: 'henrik@quillmark.example' },
  blockedUser: { name: 'Rex Calloway', email: 'rex@brightcask.example' },
} as const

export type Persona = keyof typeof personas

export const personaNames = Object.keys(personas).filter(
  (name): name is Persona => name in personas,
)

export function personaWith(email: string): Persona {
  return personaNames.find((name) => personas[name].email === email) ?? 'owner'
}

/** The whole team of the demo company has this domain, under which no real mailbox can be. */
export const isDemoUser = (email: string) => email.endsWith('@tallyloft.example')
