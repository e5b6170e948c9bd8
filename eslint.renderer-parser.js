// typescript-eslint builds its whole program again for each .vue file, because the script that it
// is given differs from the file on disk. That takes minutes. This parser builds the program once,
// from the scripts.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { parser } from 'typescript-eslint'
import { parse } from 'vue/compiler-sfc'

const VUE = { extension: 'vue', isMixedContent: true, scriptKind: ts.ScriptKind.Deferred }

function createProgram() {
  const root = import.meta.dirname
  const { config } = ts.readConfigFile(join(root, 'tsconfig.web.json'), ts.sys.readFile)
  const project = ts.parseJsonConfigFileContent(config, ts.sys, root, {}, undefined, [], [VUE])
  const options = { ...project.options, allowNonTsExtensions: true }
  const host = ts.createCompilerHost(options, true)
  host.readFile = (file) =>
    file.endsWith('.vue')
      ? (parse(readFileSync(file, 'utf8')).descriptor.scriptSetup?.content ?? '')
      : ts.sys.readFile(file)
  return ts.createProgram(project.fileNames, options, host)
}

let program

export default {
  meta: { name: 'renderer-parser' },
  parseForESLint(code, options) {
    // An expression in a template is parsed without types.
    if (!options.project) return parser.parseForESLint(code, options)
    program ??= createProgram()
    // Any other text, such as a file that is being edited, takes the usual way.
    const isKnown = program.getSourceFile(options.filePath)?.text === code
    const shortCut = isKnown && { project: undefined, programs: [program] }
    return parser.parseForESLint(code, { ...options, ...shortCut })
  },
}
