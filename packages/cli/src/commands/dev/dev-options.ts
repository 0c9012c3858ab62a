import type { SchemaOptions } from '../../program/define-command.js'

export interface DevOptions extends Pick<SchemaOptions, 'schema'> {
  readonly port: number
  readonly temporary?: boolean
  readonly engine?: string
  readonly serverHome?: string
  readonly feed?: boolean
  readonly acceptDataLoss?: boolean
}
