// What can exist only once the code runs: the events for each file written to the inputs container, and the reader's key.
// Deploy it after the code, and again after renewing the webhook's key or the reader's.
import { blobFunction, containers } from 'names.bicep'

param appName string
param storageName string
param topicName string

resource app 'Microsoft.Web/sites@2024-11-01' existing = {
  name: appName
}

resource storage 'Microsoft.Storage/storageAccounts@2025-01-01' existing = {
  name: storageName
}

resource topic 'Microsoft.EventGrid/systemTopics@2025-02-15' existing = {
  name: topicName
}

var webhook = 'https://${app.properties.defaultHostName}/runtime/webhooks/blobs?functionName=Host.Functions.${blobFunction}'

resource inputs 'Microsoft.EventGrid/systemTopics/eventSubscriptions@2025-02-15' = {
  parent: topic
  name: 'inputs'
  properties: {
    eventDeliverySchema: 'EventGridSchema'
    destination: {
      endpointType: 'WebHook'
      properties: {
        // The key is read inside the deployment, so it reaches no command line, output or log.
        endpointUrl: '${webhook}&code=${uriComponent(listKeys('${app.id}/host/default', app.apiVersion).systemKeys.blobs_extension)}'
      }
    }
    filter: {
      includedEventTypes: ['Microsoft.Storage.BlobCreated']
      // The trigger's own path filters nothing. Without "/blobs/", any container whose name starts the same would match.
      subjectBeginsWith: '/blobServices/default/containers/${containers.inputs}/blobs/'
    }
    retryPolicy: { maxDeliveryAttempts: 30, eventTimeToLiveInMinutes: 1440 }
    // By identity, since the account takes no shared key.
    deadLetterWithResourceIdentity: {
      identity: { type: 'SystemAssigned' }
      deadLetterDestination: {
        endpointType: 'StorageBlob'
        properties: { resourceId: storage.id, blobContainerName: containers.deadLetters }
      }
    }
  }
}

// The host gives each function a key that opens that function alone. The reader's key is this function's, copied to the others on the list.
var readerKeyHome = 'GetStatus'
var readerFunctions = loadJsonContent('reader-functions.json')

@batchSize(1)
resource readerKey 'Microsoft.Web/sites/functions/keys@2024-11-01' = [
  for name in filter(readerFunctions, name => name != readerKeyHome): {
    name: '${appName}/${name}/reader'
    // Bicep's type puts the value at the top, where Azure refuses it (Azure/bicep-types-az, 1357).
    #disable-next-line BCP187
    properties: {
      name: 'reader'
      value: listKeys(resourceId('Microsoft.Web/sites/functions', appName, readerKeyHome), app.apiVersion).default
    }
  }
]
