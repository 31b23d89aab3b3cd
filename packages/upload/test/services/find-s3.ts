import { randomBytes } from 'node:crypto'
import type { S3Client } from '@aws-sdk/client-s3'
import {
  findService,
  type FoundService,
  requireContainerEngine,
  type Running,
} from '@testlevels/servers/find-service'
import type { StartedTestContainer } from 'testcontainers'

export interface S3Server {
  endpoint: string
  region: string
  bucket: string
  credentials: { accessKeyId: string; secretAccessKey: string }
}

const BUCKET = 'testlevels'
const REGION = 'us-east-1'

/** An S3 server with a bucket for a test run: TEST_S3_ENDPOINT, else a container of TEST_S3_IMAGE. */
export async function findS3(): Promise<FoundService<S3Server>> {
  const found: FoundService<S3Server> = await findService({
    remedy: 'Run `.ci/with-s3 npm test`, or set TEST_S3_ENDPOINT and its keys.',
    name: 'S3',
    given: givenServer(),
    container: startContainer,
  })
  if ('address' in found.availability) {
    await makeBucket(found.availability.address).catch(async (cause) => {
      await found.stop()
      throw new Error('The S3 server does not supply the bucket for the tests', { cause })
    })
  }
  return found
}

export async function clientOf({ endpoint, region, credentials }: S3Server): Promise<S3Client> {
  const { S3Client } = await import('@aws-sdk/client-s3')
  return new S3Client({ endpoint, region, credentials, forcePathStyle: true })
}

function givenServer(): S3Server | undefined {
  const { TEST_S3_ENDPOINT: endpoint, TEST_S3_REGION: region, TEST_S3_BUCKET: bucket } = process.env
  const { TEST_S3_ACCESS_KEY_ID: accessKeyId, TEST_S3_SECRET_ACCESS_KEY: secretAccessKey } = process.env
  if (!endpoint) return undefined
  // Without keys the SDK would look for the developer's own.
  if (!accessKeyId || !secretAccessKey) {
    throw new Error('TEST_S3_ENDPOINT needs TEST_S3_ACCESS_KEY_ID and TEST_S3_SECRET_ACCESS_KEY')
  }
  return {
    endpoint,
    region: region || REGION,
    bucket: bucket || BUCKET,
    credentials: { accessKeyId, secretAccessKey },
  }
}

/** No image is the standard, so none is guessed. The one named must serve S3 on TEST_S3_PORT when started. */
async function startContainer(): Promise<Running<S3Server>> {
  const image: string | undefined = process.env.TEST_S3_IMAGE
  if (!image) throw new Error('neither TEST_S3_ENDPOINT nor TEST_S3_IMAGE is set')
  await requireContainerEngine()
  const { GenericContainer, Wait } = await import('testcontainers')
  const port = Number(process.env.TEST_S3_PORT || 9000)
  const [accessKeyId, secretAccessKey] = ['testlevels', randomBytes(20).toString('hex')]
  const container: StartedTestContainer = await new GenericContainer(image)
    .withEnvironment({ AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey })
    .withExposedPorts(port)
    .withWaitStrategy(Wait.forHttp('/', port).forStatusCodeMatching((status) => status < 500))
    .start()
  const endpoint = `http://${container.getHost()}:${container.getMappedPort(port)}`
  return {
    address: { endpoint, region: REGION, bucket: BUCKET, credentials: { accessKeyId, secretAccessKey } },
    description: `a container of ${image}`,
    stop: () => container.stop(),
  }
}

async function makeBucket(server: S3Server): Promise<void> {
  const { CreateBucketCommand, HeadBucketCommand } = await import('@aws-sdk/client-s3')
  const client: S3Client = await clientOf(server)
  const find = (): Promise<unknown> => client.send(new HeadBucketCommand({ Bucket: server.bucket }))
  // Creating it fails if a run in parallel was quicker.
  await find()
    .catch(() => client.send(new CreateBucketCommand({ Bucket: server.bucket })))
    .catch(find)
    .finally(() => client.destroy())
}
