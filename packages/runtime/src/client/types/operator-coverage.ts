import type { Operator } from '@es-schema/schema'
import type {
  GeoPointOperators,
  GeoShapeOperators,
  IpOperators,
  ListOperators,
  StringOperators,
} from './operators.js'
import type { ObjectListOperators, ObjectOperators } from './where.js'

type TypedOperator =
  | keyof StringOperators
  | keyof IpOperators
  | keyof ListOperators<unknown>
  | keyof GeoPointOperators
  | keyof GeoShapeOperators
  | keyof ObjectOperators<unknown>
  | keyof ObjectListOperators<unknown>

type AllTyped<Name extends TypedOperator> = Name

/** Nothing imports this. It fails to compile when an operator has no key in the public types. */
export type CoveredOperator = AllTyped<Operator>
