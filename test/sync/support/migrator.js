// A process that connects with the schema it is given, once it is told to on standard input.
import { once } from 'node:events'
import { EsClientBase } from '../../../dist/runtime.js'

const { schema, options, push } = JSON.parse(process.argv[2])
const es = new EsClientBase({ format: 1, schema }, options)
es.$on('sync', ({ step }) => console.log(step))
await es.$health()
console.log('ready')
await once(process.stdin.resume(), 'end')
// It does not disconnect: an idle client must let the process end.
await (push ? es.$schema.push() : es.$connect())
console.log('done')
