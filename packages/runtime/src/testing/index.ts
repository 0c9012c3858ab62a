export { createTestClient, type TestClient, type TestControls } from './test-client.js'
