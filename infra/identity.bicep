param suffix string
param location string

// Not the app's own, so that its roles are in place before the app first starts.
resource identity 'Microsoft.ManagedIdentity/userAssignedIdentities@2023-01-31' = {
  name: 'id-${suffix}'
  location: location
}

output name string = identity.name
output principalId string = identity.properties.principalId
