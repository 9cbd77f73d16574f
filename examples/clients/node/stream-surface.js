// Streams a beam's surface over gRPC. From the repository's root, after `dotnet build` and `npm ci`:
//   node examples/clients/node/stream-surface.js 127.0.0.1:8081 FILE
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { credentials, loadPackageDefinition, Metadata } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";

const [address, file] = process.argv.slice(2);
const includeDirs = ["protos", "artifacts/proto-imports"].map((folder) =>
  fileURLToPath(new URL(`../../../${folder}`, import.meta.url)),
);

/** @type {any} */
const { rcanalysis } = loadPackageDefinition(
  loadSync("rcanalysis/v1/beam_service.proto", { includeDirs, enums: String, arrays: true }),
);
const client = new rcanalysis.v1.BeamService(address, credentials.createInsecure());
const metadata = new Metadata();
metadata.set("authorization", `Bearer ${process.env.RCANALYSIS_API_KEY ?? "none"}`);

// This library drops a misspelt field before it is sent. To have those refused, post the file to the JSON route
// instead.
const request = JSON.parse(readFileSync(file, "utf8"));

/** @type {string[]} */
const governing = [];
for await (const { summary, points } of client.streamSurface(request, metadata, { deadline: Date.now() + 30_000 })) {
  const alone = summary?.capacities;
  if (alone)
    console.log(
      `M0 ${alone.momentKnm.toFixed(2)} kNm, T0 ${alone.torsionKnm.toFixed(2)} kNm, V0 ${alone.shearKn.toFixed(2)} kN`,
    );
  for (const point of points) governing.push(point.governing);
}
console.log(`${governing.length} points: ${[...new Set(governing)].join(", ")}`);
client.close();
