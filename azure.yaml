name: bracket-functions
services:
  api:
    project: src/Functions
    language: dotnet
    host: function
