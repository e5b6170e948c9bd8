import { z } from 'zod'

// The content policy forbids `eval`, and would report zod's test for it. This file is imported
// first, since zod reads the setting as each schema is made.
z.config({ jitless: true })
