import { words } from './words.js'

const COMMON = 'type meta copy_to fields store synthetic_source_keep boost'
const VALUE = `${COMMON} index doc_values null_value script on_script_error time_series_dimension`
const NUMBER = `${VALUE} coerce ignore_malformed time_series_metric`
const TEXT = `${COMMON} index doc_values analyzer search_analyzer search_quote_analyzer index_options
  index_prefixes index_phrases norms position_increment_gap similarity term_vector fielddata
  fielddata_frequency_filter eager_global_ordinals`
const OBJECT = 'type properties dynamic enabled subobjects synthetic_source_keep'
const DATE = `${VALUE} format print_format locale ignore_malformed`
const GEO = `${VALUE} ignore_malformed ignore_z_value time_series_metric`

/** The parameters of the common field types, on any of the supported servers. */
export const MAPPING_PARAMETERS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    text: TEXT,
    match_only_text: TEXT,
    search_as_you_type: `${TEXT} max_shingle_size`,
    keyword: `${VALUE} ignore_above normalizer normalizer_skip_store_original_value norms similarity
      index_options eager_global_ordinals split_queries_on_whitespace use_similarity`,
    constant_keyword: `${COMMON} value`,
    wildcard: `${VALUE} ignore_above normalizer`,
    ...Object.fromEntries(
      words('byte short integer long unsigned_long half_float float double').map((type) => [
        type,
        NUMBER,
      ]),
    ),
    scaled_float: `${NUMBER} scaling_factor`,
    boolean: `${VALUE} ignore_malformed`,
    date: DATE,
    date_nanos: DATE,
    ip: `${VALUE} ignore_malformed`,
    binary: `${COMMON} doc_values`,
    geo_point: GEO,
    geo_shape: `${GEO} orientation coerce strategy tree tree_levels precision distance_error_pct points_only`,
    dense_vector: 'type meta dims element_type index index_options similarity',
    completion: `${COMMON} analyzer search_analyzer contexts max_input_length preserve_separators
      preserve_position_increments`,
    object: OBJECT,
    nested: `${OBJECT} include_in_parent include_in_root`,
    alias: 'type path',
  }).map(([type, parameters]) => [type, words(parameters)]),
)

export const MAPPING_TYPES: readonly string[] = [
  ...MAPPING_PARAMETERS.keys(),
  ...words(`
  flattened flat_object join version histogram token_count rank_feature rank_features rank_vectors
  sparse_vector semantic_text knn_vector percolator point shape xy_point xy_shape integer_range
  long_range float_range double_range date_range ip_range aggregate_metric_double annotated_text
  passthrough murmur3 counted_keyword pattern_text`),
]

/** A field of the type on the left is refused without the parameter on the right. */
export const REQUIRED_PARAMETERS: ReadonlyMap<string, string> = new Map([
  ['scaled_float', 'scaling_factor'],
  ['alias', 'path'],
])

export const ROOT_PARAMETERS: readonly string[] = words(`
  dynamic dynamic_templates dynamic_date_formats date_detection numeric_detection runtime derived
  properties enabled subobjects _source _routing _meta _field_names _size _data_stream_timestamp`)

/** The server keeps these names for itself at the top of a document. */
export const METADATA_FIELDS: ReadonlySet<string> = new Set(
  words(`
  _id _index _source _routing _seq_no _version _primary_term _field_names _ignored _ignored_source
  _nested_path _doc_count _tier _tsid _feature _data_stream_timestamp`),
)

/** The settings that people write most. There are many more, and the server checks those. */
export const INDEX_SETTINGS: readonly string[] = words(`
  number_of_shards number_of_replicas number_of_routing_shards auto_expand_replicas refresh_interval
  codec max_result_window max_inner_result_window max_rescore_window max_ngram_diff max_shingle_diff
  max_terms_count max_regex_length max_script_fields max_docvalue_fields_search default_pipeline
  final_pipeline routing_partition_size gc_deletes priority hidden mapping.total_fields.limit
  mapping.depth.limit mapping.nested_fields.limit mapping.nested_objects.limit
  mapping.ignore_malformed mapping.coerce sort.field sort.order sort.mode sort.missing
  translog.durability translog.sync_interval lifecycle.name analysis similarity`)
