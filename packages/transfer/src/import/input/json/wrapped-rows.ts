import { formatCount, isRecord } from '@es-schema/schema'
import { TransferError } from '../../../transfer-error.js'
import type { ImportOptions } from '../../import-options.js'
import type { Columns } from '../../rows/columns.js'
import type { SourceRecord, Warn } from '../source-record.js'
import { Completeness } from './completeness.js'
import { jsonRecord, parseJson } from './json-record.js'
import { formatPath } from './nested-objects.js'
import { WrapperSplitter, type Wrapper } from './wrapper-splitter.js'

interface WrappedFile {
  readonly path: readonly string[]
  /** Whether the file is one object. If not, an object without the list is a row itself. */
  readonly isAlone: boolean
  readonly columns: Columns | undefined
  readonly options: ImportOptions
  readonly warn: Warn
}

/** The items of the list at `path`, in each outermost object: one response, or many pages. */
export async function* wrappedRows(
  chunks: AsyncIterable<string>,
  { path, isAlone, columns, options, warn }: WrappedFile,
): AsyncGenerator<SourceRecord[]> {
  const { maxRowSize } = options
  const splitter = new WrapperSplitter({ path, itemsKept: isAlone ? 1 : Infinity, maxRowSize })
  const completeness = new Completeness()
  const leftOut = new Set<string>()
  let rows = 0

  function rowsOf(wrapper: Wrapper): SourceRecord[] {
    const isEmptyPage = /^\{(?:"(?:_scroll_id|pit_id)":|"took":\d+,"timed_out":|\})/.test(
      wrapper.text,
    )
    if (!wrapper.hasList && !isEmptyPage) return [jsonRecord(wrapper.line, wrapper.text)]
    const object = parseWrapper(wrapper)
    completeness.note(object, path, wrapper.line)
    for (const [key, value] of Object.entries(object)) {
      const isData = Array.isArray(value) ? isRecord(value[0]) : columns?.takes(key, value)
      const isFormat = key === path[0] || value === 'FeatureCollection'
      if (isData && !isFormat && leftOut.size < 20) leftOut.add(JSON.stringify(key))
    }
    refuseOtherSystem(object.crs)
    return []
  }

  for await (const chunk of chunks) {
    yield [...splitter.split(chunk)].flatMap((part) => {
      if (!Array.isArray(part)) return rowsOf(part)
      rows += part.length
      return part.map((record) => ({ ...record, path }))
    })
  }
  splitter.end()
  if (leftOut.size > 0) {
    warn(
      `Read ${formatCount(rows, 'row')} from ${formatPath(path)}. What stands beside that list was left out: ${[...leftOut].join(', ')}.`,
    )
  }
  const gap = completeness.gap(rows)
  if (gap === undefined) return
  if (!options.replace || options.allowPartial) return warn(gap)
  throw new TransferError(
    `${gap} --replace would delete the rows that it lacks.`,
    'Save all pages in one file, or import it without --replace. If these are all the rows that you want, add --allow-partial.',
  )
}

function parseWrapper({ line, text }: Wrapper): Record<string, unknown> {
  try {
    const value = parseJson(text)
    return isRecord(value) ? value : {}
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    throw new TransferError(
      `The object that starts on line ${line} has a fault outside its rows. ${error.message}`,
      'Correct the file.',
    )
  }
}

/** Older GeoJSON may name a coordinate system, whose numbers would pass for degrees. */
function refuseOtherSystem(crs: unknown): void {
  const name = isRecord(crs) && isRecord(crs.properties) ? crs.properties.name : undefined
  if (typeof name !== 'string' || /CRS:?84h?$|\b(?:4326|4979)$/i.test(name)) return
  throw new TransferError(
    `The coordinates are in ${JSON.stringify(name)}, and not in degrees of WGS 84.`,
    'Convert the file, as with ogr2ogr -t_srs EPSG:4326.',
  )
}
