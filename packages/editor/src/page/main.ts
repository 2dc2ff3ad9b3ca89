import "./run/run-panel.js";
