version: v2
modules:
  - path: protos
  # Google's HTTP annotations. `dotnet build` copies them here from their NuGet package.
  - path: artifacts/proto-imports
lint:
  use:
    - STANDARD
    - COMMENTS
  except:
    # Requests are named for the member, since sweeps embed them as templates, and a sweep's RPCs return the sweep (AIP-131).
    - RPC_REQUEST_STANDARD_NAME
    - RPC_RESPONSE_STANDARD_NAME
    - RPC_REQUEST_RESPONSE_UNIQUE
  ignore:
    - artifacts/proto-imports
breaking:
  use:
    - FILE
  ignore:
    - artifacts/proto-imports
