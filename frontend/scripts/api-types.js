// Turns the OpenAPI document on stdin into TypeScript on stdout. Comments are left out, so the
// result changes only when a type does.
import { stdin, stdout } from "node:process";
import { json } from "node:stream/consumers";
import openapiTS, { astToString } from "openapi-typescript";

const types = await openapiTS(await json(stdin));
stdout.write("// Generated from the OpenAPI document by `npm run api-types`. Do not edit.\n");
stdout.write(astToString(types, { formatOptions: { removeComments: true } }));
