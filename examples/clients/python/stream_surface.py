"""Streams a beam's surface over gRPC.

From the repository's root, after `dotnet build`:

    mkdir -p artifacts/python
    protoc -I protos -I artifacts/proto-imports -I /usr/include --python_out=artifacts/python \
        protos/rcanalysis/v1/*.proto artifacts/proto-imports/google/api/*.proto
    PYTHONPATH=artifacts/python python3 examples/clients/python/stream_surface.py 127.0.0.1:8081 FILE
"""

import os
import sys
from collections import Counter
from pathlib import Path

import grpc
from google.protobuf import json_format
from rcanalysis.v1 import beam_service_pb2 as beams


def main(address: str, file: str) -> None:
    request = json_format.Parse(Path(file).read_text(encoding="utf-8"), beams.BeamSurfaceRequest())
    key = os.environ.get("RCANALYSIS_API_KEY", "none")
    governing: Counter[str] = Counter()
    with grpc.insecure_channel(address) as channel:
        stream_surface = channel.unary_stream(
            "/rcanalysis.v1.BeamService/StreamSurface",
            request_serializer=beams.BeamSurfaceRequest.SerializeToString,
            response_deserializer=beams.BeamSurfaceResponse.FromString,
        )
        for message in stream_surface(request, timeout=30, metadata=[("authorization", f"Bearer {key}")]):
            if message.HasField("summary"):
                alone = message.summary.capacities
                print(f"M0 {alone.moment_knm:.2f} kNm, T0 {alone.torsion_knm:.2f} kNm, V0 {alone.shear_kn:.2f} kN")
            governing.update(beams.Constraint.Name(point.governing) for point in message.points)
    print(f"{governing.total()} points: {dict(governing)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
