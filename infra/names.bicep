// Names that the templates share with each other and with the app.

@export()
var containers = {
  inputs: 'inputs'
  snapshots: 'snapshots'
  results: 'results'
  work: 'work'
  packages: 'app-packages'
  deadLetters: 'dead-letters'
}

@export()
@description('The containers of the store, which backup and restore copy.')
var storeContainers = [containers.inputs, containers.snapshots, containers.results, containers.work]

@export()
@description('The function with the blob trigger.')
var blobFunction = 'InputWritten'
