import { createRequire } from 'node:module'
import type * as Chain from '@aws-sdk/credential-provider-node'
import type * as Signer from '@smithy/signature-v4'
import { EsError } from '../errors/es-error.js'

// Both packages are optional peers. Each `import` stands in a `try` of its own, since that is how
// bundlers tell that a package may be absent. They include one that is there.

const PACKAGES = '@smithy/signature-v4 @aws-sdk/credential-provider-node'

export async function loadSigner(): Promise<typeof Signer.SignatureV4> {
  try {
    const signer =
      required<typeof Signer>('@smithy/signature-v4') ?? (await import('@smithy/signature-v4'))
    return signer.SignatureV4
  } catch (error) {
    throw missingError('@smithy/signature-v4', error)
  }
}

/** Each call of the result walks the chain afresh, so it sees keys that were rotated in a file. */
export async function loadCredentialChain(): Promise<() => Promise<unknown>> {
  try {
    const { defaultProvider } =
      required<typeof Chain>('@aws-sdk/credential-provider-node') ??
      (await import('@aws-sdk/credential-provider-node'))
    return () => defaultProvider({ ignoreCache: true })()
  } catch (error) {
    throw missingError('@aws-sdk/credential-provider-node', error)
  }
}

/** Jest has no `import()`, and a bundle has nothing to require. */
function required<Module>(name: string): Module | undefined {
  try {
    return createRequire(import.meta.url)(name) as Module
  } catch {
    return undefined
  }
}

function missingError(name: string, cause: unknown): EsError {
  const message = `\`awsRegion\` needs the package ${name}, which could not be loaded. Run \`npm install ${PACKAGES}\`.`
  return new EsError('UNSUPPORTED', message, { feature: name }, { cause })
}
