#!/usr/bin/env node
import { seamm } from "../dist/main.js";

await seamm(process.argv.slice(2));
