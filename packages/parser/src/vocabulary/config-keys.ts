/** The keys of the blocks that configure, each with a sentence for completion and hover. */
export const CONFIG_KEYS = {
  datasource: {
    url: 'The address of the server, or a list of its nodes.',
    cloudId: 'The id of an Elastic Cloud deployment, in place of a url.',
    apiKey: 'An encoded API key.',
    username: 'The user to sign in as.',
    password: 'The password of that user.',
    caFile:
      'A PEM file with the certificate authority to trust, relative to the working directory.',
    certFile: 'A PEM file with a client certificate, relative to the working directory.',
    keyFile: 'A PEM file with the private key of that certificate.',
    keyPassphrase: 'The passphrase of that key, if it is encrypted.',
    proxy: 'The address of a forward proxy. It may hold a user name and password.',
    provider: 'Which server this is, for when it does not say so itself.',
    awsRegion: 'Signs requests for Amazon OpenSearch Service in this region.',
    awsService: 'The service to sign for: "es", the default, or "aoss".',
    prefix: 'Put before the name of every index and alias.',
    sync: 'What a connect does when an index differs from the schema.',
    naming: '"snake_case" stores every field under its name in snake_case.',
    language: 'The @@language of every model that has none of its own.',
  },
  generator: {
    output: 'The folder of the generated client, relative to the schema.',
    importExtension:
      'The extension of imports in generated code. By default it follows tsconfig.json.',
    emit: '"js" writes JavaScript with declarations, which needs no compiler. By default "ts".',
  },
  source: {
    provider: 'The kind of database: "postgresql".',
    url: 'The connection string of the database that the feed reads.',
  },
} as const

export const NAMINGS = ['snake_case'] as const
export const IMPORT_EXTENSIONS = ['js', 'ts', '', '.js', '.ts'] as const
export const EMITS = ['ts', 'js'] as const
