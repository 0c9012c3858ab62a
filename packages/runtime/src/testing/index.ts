export {
  createTestClient,
  type FedModelControls,
  type TestClient,
  type TestControls,
} from './test-client.js'
