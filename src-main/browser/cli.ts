import { runCli } from '#server'

function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    // Not `once`: behind the launcher, one Ctrl+C arrives twice.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve())
  })
}

async function openConsole(dataDirectory: string): Promise<void> {
  const { serveConsole } = await import('./serve-console')
  await serveConsole(dataDirectory, untilStopped())
}

const { env, stdin, stdout, stderr, argv } = process
process.exitCode = await runCli(
  argv.slice(2),
  { env, stdin, stdout, stderr, untilStopped },
  openConsole,
)
