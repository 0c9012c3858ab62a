import * as analysis from './analysis-rules.js'
import { copyTargetsAreValid } from './copy-rules.js'
import { modelsHaveOneDefaultPipeline, pipelinesAreValid } from './pipeline-rules.js'
import { queriesHaveOneTarget, targetsFitTheirIndex } from './query-rules.js'
import { eachField, type Rule } from './rule.js'
import * as fields from './field-rules.js'
import * as ids from './id-rules.js'
import { indexesStayWithinLimits } from './index-limit-rules.js'
import * as indexNames from './index-name-rules.js'
import * as mappings from './mapping-rules.js'
import * as names from './name-rules.js'
import * as sources from './source-rules.js'
import * as storedNames from './stored-name-rules.js'

export const RULES: readonly Rule[] = [
  names.namesAreAllowed,
  names.membersAreDistinct,
  names.blocksAreNotEmpty,
  names.storedEnumValuesAreDistinct,
  names.clientPropertiesAreDistinct,
  names.generatedExportsAreDistinct,
  eachField(
    fields.attributesFit,
    fields.vectorsHaveDims,
    fields.decimalsHaveScale,
    queriesHaveOneTarget,
    fields.boostIsPositive,
    fields.dateFormatIsValid,
    fields.subfieldNamesAreFree,
    storedNames.storedNameIsValid,
    mappings.fieldMappingIsKnown,
    sources.joinedObjectsHaveNoColumn,
  ),
  ids.modelsHaveOneId,
  ids.idPartsCanBeKeys,
  ids.modelsRouteByOneField,
  ids.unstoredIdsAreUnmapped,
  storedNames.storedNamesAreDistinct,
  storedNames.renamesAreUnambiguous,
  indexNames.indexNamesAreValid,
  indexNames.indexNamesAreDistinct,
  indexNames.templatesAreValid,
  indexNames.externalModelsChangeNothing,
  targetsFitTheirIndex,
  pipelinesAreValid,
  modelsHaveOneDefaultPipeline,
  sources.fedModelsCanBeFed,
  sources.feedAttributesHaveASource,
  copyTargetsAreValid,
  mappings.rootMappingIsKnown,
  mappings.settingsAreKnown,
  analysis.analysisNamesAreValid,
  analysis.analysisBlocksAreComplete,
  analysis.analysisTypesAreKnown,
  analysis.analysisKeysAreKnown,
  analysis.gramSizesAreOrdered,
  analysis.normalizersKeepOneToken,
  // These two do nothing if an earlier rule has reported an error.
  analysis.analysisBlocksAreUsed,
  indexesStayWithinLimits,
]
