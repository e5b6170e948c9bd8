import { createTranslator } from '#shared/i18n/translate'
import { ownProject } from './project'
import { runDoctor } from './run-doctor'

const { stdout, stderr, argv } = process
const markFailed = () => (process.exitCode = 1)

runDoctor({ t: createTranslator(), stdout, stderr, markFailed }, ownProject(), {
  json: argv.includes('--json'),
})
