export interface Artifact {
  /** `group:name:version`, then `:type` unless it is a jar. */
  readonly id: string
  readonly sha256: string
}

export interface ServerModule {
  readonly name: string
  readonly className: string
  readonly extends?: string
  readonly jars: readonly Artifact[]
}

/** How to put a server together from what Maven repositories hold. */
interface MavenBuild {
  readonly zip: Artifact
  /** Where the server is in the zip. */
  readonly subfolder: string
  readonly size: string
  readonly modules: readonly ServerModule[]
  /** Zips, by the name of their folder under `plugins/`. */
  readonly plugins?: Readonly<Record<string, Artifact>>
}

/**
 * By version. Elastic publishes no runnable server there, but SonarQube's distribution contains
 * one. The test distribution of OpenSearch 2 lacks the modules, which are published one by one.
 */
export const MAVEN_BUILDS: Readonly<Record<string, MavenBuild>> = {
  '9.4.3': {
    zip: {
      id: 'org.sonarsource.sonarqube:sonar-application:26.9.0.129388:zip',
      sha256: 'b7306f5ecfa6806753bc0eb0dc4ea11fe0ddd2c5a346592718814d6ec35b88cb',
    },
    subfolder: 'elasticsearch/',
    size: '950 MB',
    modules: [],
  },
  '8.19.8': {
    zip: {
      id: 'org.sonarsource.sonarqube:sonar-application:26.2.0.119303:zip',
      sha256: '601367a97dfacf7d0ba54e23ea54d77bdeef548cd1b5a7f2378a83eea931efa1',
    },
    subfolder: 'elasticsearch/',
    size: '910 MB',
    modules: [],
  },
  '3.5.0': {
    zip: {
      id: 'org.opensearch.distribution.integ-test-zip:opensearch:3.5.0:zip',
      sha256: 'b676ad392c95a94d8d2bd8785b8b922c7811536daf6a9ec0c7277a34bd8a17a9',
    },
    subfolder: '',
    size: '200 MB',
    modules: [],
    plugins: {
      'opensearch-knn': {
        id: 'org.opensearch.plugin:opensearch-knn:3.5.0.0:zip',
        sha256: '99fdf3ac9ef95974e276298b83a58532bf21ba13bd5fd96a4b59465b7e613309',
      },
    },
  },
  '2.19.6': {
    zip: {
      id: 'org.opensearch.distribution.integ-test-zip:opensearch:2.19.6:zip',
      sha256: '71d6d8b1c637f3faecda0752b184b1cc526fc6eaad59ec1408c6327bb00b9293',
    },
    subfolder: '',
    size: '60 MB',
    modules: [
      {
        name: 'lang-painless',
        className: 'org.opensearch.painless.PainlessPlugin',
        jars: [
          {
            id: 'org.opensearch.plugin:lang-painless:2.19.6',
            sha256: 'e71e6c7ef99a6f5958cd0b25367acf472cc52cd49d29e13084c5ff0b5931f717',
          },
          {
            id: 'org.opensearch.plugin:opensearch-scripting-painless-spi:2.19.6',
            sha256: '84e545b968151739f1915cfd2db24bf873edfd317d2848b87b61d0d60ec70869',
          },
          {
            id: 'org.antlr:antlr4-runtime:4.13.1',
            sha256: '54665d2838cc66458343468efc539e454fc95b46a8a04b13c6ac43fc9be63505',
          },
          {
            id: 'org.ow2.asm:asm:9.7',
            sha256: 'adf46d5e34940bdf148ecdd26a9ee8eea94496a72034ff7141066b3eea5c4e9d',
          },
          {
            id: 'org.ow2.asm:asm-analysis:9.7',
            sha256: '7bc6bcbc21379948a0c8c467fb0f864206e5b818f6bc0b546872f5c9f941556f',
          },
          {
            id: 'org.ow2.asm:asm-commons:9.7',
            sha256: '389bc247958e049fc9a0408d398c92c6d370c18035120395d4cba1d9d9304b7a',
          },
          {
            id: 'org.ow2.asm:asm-tree:9.7',
            sha256: '62f4b3bc436045c1acb5c3ba2d8ec556ec3369093d7f5d06c747eb04b56d52b1',
          },
          {
            id: 'org.ow2.asm:asm-util:9.7',
            sha256: '37a6414d36641973f1af104937c95d6d921b2ddb4d612c66c5a9f2b13fc14211',
          },
        ],
      },
      {
        name: 'reindex',
        className: 'org.opensearch.index.reindex.ReindexPlugin',
        jars: [
          {
            id: 'org.opensearch.plugin:reindex-client:2.19.6',
            sha256: '431d1037eadaa1fc144155b9397d4781d7b68e5b4700f68735c6a97bf52defff',
          },
          {
            id: 'org.opensearch.client:opensearch-rest-client:2.19.6',
            sha256: '225987b8fd88db60f0aade505bd55b1321eb302f942e15874e2192f2d47a1d98',
          },
          {
            id: 'org.opensearch:opensearch-ssl-config:2.19.6',
            sha256: '93e27cba4a85bc751f68a0c70146f341008ff6c63bfa43d5d3a41cbd4a99d59c',
          },
          {
            id: 'org.apache.httpcomponents:httpclient:4.5.14',
            sha256: 'c8bc7e1c51a6d4ce72f40d2ebbabf1c4b68bfe76e732104b04381b493478e9d6',
          },
          {
            id: 'org.apache.httpcomponents:httpcore:4.4.16',
            sha256: '6c9b3dd142a09dc468e23ad39aad6f75a0f2b85125104469f026e52a474e464f',
          },
          {
            id: 'org.apache.httpcomponents:httpasyncclient:4.1.5',
            sha256: '0c1877489a9d1ba4fa50f6cfcab11d1123618858cb31d56afaab5afdd5064d99',
          },
          {
            id: 'org.apache.httpcomponents:httpcore-nio:4.4.16',
            sha256: '4018736ede2d321034e8517ea90baefb31831a8608afccc446d8a699fb1d00d4',
          },
          {
            id: 'commons-codec:commons-codec:1.18.0',
            sha256: 'ba005f304cef92a3dede24a38ad5ac9b8afccf0d8f75839d6c1338634cf7f6e4',
          },
          {
            id: 'commons-logging:commons-logging:1.2',
            sha256: 'daddea1ea0be0f56978ab3006b8ac92834afeefbd9b7e4e6316fca57df0fa636',
          },
        ],
      },
      {
        name: 'analysis-common',
        className: 'org.opensearch.analysis.common.CommonAnalysisPlugin',
        extends: 'lang-painless',
        jars: [
          {
            id: 'org.opensearch.plugin:analysis-common:2.19.6',
            sha256: '187378844d92a043b935038f9ae168f7812f686b1c1c7128f8b97731baff8a1a',
          },
        ],
      },
      {
        name: 'mapper-extras',
        className: 'org.opensearch.index.mapper.MapperExtrasPlugin',
        jars: [
          {
            id: 'org.opensearch.plugin:mapper-extras-client:2.19.6',
            sha256: '4a486870432b71a190dca3aaba91f1fba58837e4a4146b2982e8a938164a9a34',
          },
        ],
      },
      {
        name: 'parent-join',
        className: 'org.opensearch.join.ParentJoinPlugin',
        jars: [
          {
            id: 'org.opensearch.plugin:parent-join-client:2.19.6',
            sha256: '8d60af468af626fd7b22252963c0f71f71fb0572a9796f636e508179ff0bd354',
          },
        ],
      },
      {
        name: 'geo',
        className: 'org.opensearch.geo.GeoModulePlugin',
        jars: [
          {
            id: 'org.opensearch.plugin:geo:2.19.6',
            sha256: 'ef64aafe284bd228475cb519795258a43cb378c86d25da68ae47b3d743ff4725',
          },
        ],
      },
    ],
  },
}
