targetScope = 'subscription'

@description('Names the resource group, and makes the other names unique.')
@minLength(1)
@maxLength(64)
param environmentName string

@description('A region that offers Flex Consumption.')
param location string

@description('Who is told of a poison message. If empty, the alert shows only in the portal.')
param alertEmail string = ''

@description('The client id of an Entra ID app registration. If given, callers must sign in as well as send the key.')
param signInClientId string = ''

@description('Where callers reach the service, if that is not its own host name.')
param publicUrl string = ''

@description('Whether storage is reachable only from the virtual network. Systems that use the queues then need a private route to it.')
param privateStorage bool = true

@description('The most instances that each group of functions may scale to.')
@minValue(40)
@maxValue(1000)
param maximumInstances int = 40

var suffix = uniqueString(subscription().id, environmentName, location)

resource group 'Microsoft.Resources/resourceGroups@2024-03-01' = {
  name: 'rg-${environmentName}'
  location: location
  tags: { 'azd-env-name': environmentName }
}

module identity 'identity.bicep' = {
  scope: group
  params: { suffix: suffix, location: location }
}

module storage 'storage.bicep' = {
  scope: group
  params: { suffix: suffix, location: location, isPrivate: privateStorage, principalId: identity.outputs.principalId }
}

module network 'network.bicep' = if (privateStorage) {
  scope: group
  params: { suffix: suffix, location: location, storageId: storage.outputs.id }
}

module monitoring 'monitoring.bicep' = {
  scope: group
  params: { suffix: suffix, location: location, alertEmail: alertEmail, principalId: identity.outputs.principalId }
}

module app 'app.bicep' = {
  scope: group
  params: {
    suffix: suffix
    location: location
    identityName: identity.outputs.name
    storageName: storage.outputs.name
    packageContainer: storage.outputs.packageContainer
    insightsName: monitoring.outputs.insightsName
    subnetId: network.?outputs.appSubnetId
    maximumInstances: maximumInstances
    signInClientId: signInClientId
    publicUrl: publicUrl
  }
}

output AZURE_RESOURCE_GROUP string = group.name
output BRACKET_URL string = app.outputs.url
output BRACKET_STORAGE_ACCOUNT string = storage.outputs.name
