#!/usr/bin/env node
import { runFlowchart } from "../dist/main.js";

await runFlowchart(process.argv.slice(2));
