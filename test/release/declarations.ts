import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

/**
 * What one declaration file of a build's `dist/` exports: each name, the properties of a class or an
 * object type as `Name.property`, and the choices of a union of strings as `Name = choice`.
 */
export function declaredNames(root, file) {
  const path = join(root, file)
  const extension = file.slice(file.indexOf('.d.'))
  const files = readdirSync(join(root, 'dist')).filter((name) => name.endsWith(extension))
  // With `noResolve`, the slow types of the dependencies are not read.
  const program = ts.createProgram(
    files.map((name) => join(root, 'dist', name)),
    { noResolve: true, noLib: true, types: [], module: ts.ModuleKind.NodeNext },
  )
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(path))
  return checker.getExportsOfModule(module).flatMap((symbol) => {
    const type = checker.getDeclaredTypeOfSymbol(symbol)
    const choices = type.isUnion() ? type.types.filter((one) => one.isStringLiteral()) : []
    const properties = type.getProperties().filter(({ name }) => /^(?!__)[\w$]+$/.test(name))
    return [
      symbol.name,
      ...choices.map(({ value }) => `${symbol.name} = ${value}`),
      ...properties.map(({ name }) => `${symbol.name}.${name}`),
    ]
  })
}

/** The properties of a type that `es-schema/runtime` exports. */
export function propertiesOf(root, ...types) {
  return declaredNames(root, 'dist/runtime.d.ts')
    .map((name) => name.split('.'))
    .filter(([type, property]) => property && types.includes(type))
    .map(([, property]) => property)
}
