#!/usr/bin/env node
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { runProgram } from './run-program.js'

/** better-sqlite3 crashes on a Node whose Node-API is older. */
const NODE_API_NEEDED = 10

const require = createRequire(import.meta.url)
const cli = new URL('../out/main/cli.js', import.meta.url)

/** The Node 24 that is installed as an optional dependency. */
function bundledNode() {
  const folders = require.resolve.paths('node') ?? []
  const name = process.platform === 'win32' ? 'node.exe' : 'node'
  return folders.map((folder) => join(folder, 'node', 'bin', name)).find(existsSync)
}

/** @param {string} message */
function fail(message) {
  console.error(`error: ${message}`)
  process.exitCode = 1
}

if (!existsSync(cli)) {
  fail(`Deskhand is not built yet. Run "npm run build" in ${dirname(import.meta.dirname)}.`)
} else if (Number(process.versions.napi) >= NODE_API_NEEDED) {
  await import(cli.href)
} else {
  const node = bundledNode()
  if (node) runProgram(node, [import.meta.filename, ...process.argv.slice(2)])
  else fail(`Deskhand needs Node 24, and this is Node ${process.versions.node}.`)
}
