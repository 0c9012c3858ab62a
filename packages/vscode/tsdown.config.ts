import { defineConfig } from 'tsdown'

/** One file with the protocol client in it, since an extension is installed without dependencies. */
export default defineConfig({
  entry: 'src/extension.ts',
  format: 'cjs',
  platform: 'node',
  fixedExtension: true,
  deps: { neverBundle: ['vscode'], onlyBundle: false },
  dts: false,
  report: false,
  logLevel: 'warn',
})
