export { runCli } from './cli/run-cli'
export { startEmbeddedServer, type EmbeddedServer } from './embedded'
